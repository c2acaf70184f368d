// The last step of the studies' build.
import { shipPaperMill } from "./workspace.mjs";

shipPaperMill();
