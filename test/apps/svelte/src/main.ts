import { mount } from "svelte";
import Router from "svelte-spa-router";
import { wrap } from "svelte-spa-router/wrap";
import Orders from "./Orders.svelte";

const routes = { "/": Orders, "/orders/:orderId": wrap({ asyncComponent: () => import("./Edit.svelte") }) };

mount(Router, { target: document.querySelector("#app")!, props: { routes } });
