import { createPinia } from "pinia";
import { createApp, h } from "vue";
import { createRouter, createWebHistory, RouterView } from "vue-router";
import Orders from "./Orders.vue";

const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: "/", component: Orders },
    { path: "/orders/:orderId", component: () => import("./Edit.vue"), props: true },
  ],
});

createApp(() => h(RouterView))
  .use(createPinia())
  .use(router)
  .mount("#app");
