<script lang="ts">
  import { saveOrder } from "./api";
  import type { Order } from "./models";
  import { orders } from "./shop";

  const { params }: { params: { orderId: string } } = $props();
  const order = $orders.find(({ id }) => id === params.orderId)!;
  const delivery = $state(order.deliverTo);
  let saved: Order | undefined = $state();

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    order.redirectTo(delivery.townName);
    saved = await saveOrder(order);
  }
</script>

<form onsubmit={submit}>
  <input bind:value={delivery.townName} required />
  <button>Save</button>
  {#if saved}<h2>Goes to {saved.deliverTo.townName}</h2>{/if}
</form>
