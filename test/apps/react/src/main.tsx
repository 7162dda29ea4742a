import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { createBrowserRouter, RouterProvider } from "react-router";
import { Orders } from "./orders";

const router = createBrowserRouter([
  { path: "/", Component: Orders },
  { path: "/orders/:orderId", lazy: () => import("./edit") },
]);

createRoot(document.querySelector("#app")!).render(
  <StrictMode>
    <QueryClientProvider client={new QueryClient()}>
      <RouterProvider router={router} />
    </QueryClientProvider>
  </StrictMode>,
);
