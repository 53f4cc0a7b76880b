// `npm start`. All three commands run the model, and in one process V8 has to optimise it only once.
import { launch } from "../launch";

launch(
  ["generate", "--out", "out/vectors"],
  ["run", "out/vectors", "--results", "out/model.jsonl"],
  ["report", "out/model.jsonl", "--suite", "out/vectors", "--out", "out/report"],
);
