/** @json { naming: "snake_case" } */
export class Item {
  unitPrice = 0;
}
