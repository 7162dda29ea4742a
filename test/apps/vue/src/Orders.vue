<script setup lang="ts">
import { COLUMNS } from "./api";
import { useShop } from "./shop";

const shop = useShop();
shop.refresh();
</script>

<template>
  <h1>{{ shop.stats }}</h1>
  <ul>
    <li v-for="order in shop.orders" :key="order.id">
      <p>{{ order.describeOrder() }}</p>
      <small>{{ COLUMNS.map((column) => order[column]).join(" ") }}</small>
      <button @click="shop.picked.push(order)">Pick</button>
      <RouterLink :to="`/orders/${order.id}`">Edit</RouterLink>
    </li>
  </ul>
  <output>{{ shop.sum }}</output>
</template>
