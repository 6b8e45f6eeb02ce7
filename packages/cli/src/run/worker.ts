import { Tinypool } from "tinypool";
import { DocumentReader } from "../input/document-reader.js";
import { type Job, runJob, type TaskPlan, tasksOf } from "./task.js";

const { module, options, settings } = Tinypool.workerData as TaskPlan;
const reader = await DocumentReader.open(options);
const tasks = await tasksOf(module, reader, settings);

/** With no job, it only answers that it is ready. The output is handed over, not copied. */
export default async (job: Job | undefined): Promise<unknown> => {
  const outcome = job && (await runJob(tasks, job, reader));
  const buffers = outcome?.output.map(({ buffer }) => buffer);
  return (
    outcome &&
    Tinypool.move({ [Tinypool.transferableSymbol]: buffers, [Tinypool.valueSymbol]: outcome } as never)
  );
};
