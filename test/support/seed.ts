import fc from "fast-check";

// Every property test is reproducible. FC_SEED=N explores other cases.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 704) });
