// For Skive's own packages. Nothing here is offered to other programs, and any of it may change.
export * from "./instance/materials.js";
