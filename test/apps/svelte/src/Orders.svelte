<script lang="ts">
  import { link } from "svelte-spa-router";
  import { COLUMNS, loadOrders, loadStats } from "./api";
  import { orders, picked, sum } from "./shop";

  loadOrders().then(orders.set);
</script>

{#await loadStats() then stats}<h1>{stats}</h1>{/await}
<ul>
  {#each $orders as order (order.id)}
    <li>
      <p>{order.describeOrder()}</p>
      <small>{COLUMNS.map((column) => order[column]).join(" ")}</small>
      <button onclick={() => ($picked = [...$picked, order])}>Pick</button>
      <a href="/orders/{order.id}" use:link>Edit</a>
    </li>
  {/each}
</ul>
<output>{$sum}</output>
