import { defineStore } from "pinia";
import { loadOrders, loadStats } from "./api";
import type { Order } from "./models";

export const useShop = defineStore("shop", {
  state: () => ({ orders: [] as Order[], picked: [] as Order[], stats: "" }),
  getters: { sum: ({ picked }) => picked.reduce((sum, order) => sum + order.totalCents, 0) },
  actions: {
    async refresh() {
      [this.orders, this.stats] = await Promise.all([loadOrders(), loadStats()]);
    },
  },
});
