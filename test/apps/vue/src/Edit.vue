<script setup lang="ts">
import { ref } from "vue";
import { saveOrder } from "./api";
import type { Order } from "./models";
import { useShop } from "./shop";

const { orderId } = defineProps<{ orderId: string }>();
const order = useShop().orders.find(({ id }) => id === orderId)!;
const saved = ref<Order>();

async function submit() {
  order.redirectTo(order.deliverTo.townName);
  saved.value = await saveOrder(order);
}
</script>

<template>
  <form @submit.prevent="submit">
    <input v-model.trim="order.deliverTo.townName" required />
    <button>Save</button>
    <h2 v-if="saved">Goes to {{ saved.deliverTo.townName }}</h2>
  </form>
</template>
