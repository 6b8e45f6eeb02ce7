import { Tinypool } from "tinypool";
import { DocumentReader } from "../input/document-reader.js";
import type { TaskPlan } from "./run.js";
import { type Job, type Outcome, runBatch, type Task, type TaskFactory } from "./task.js";

const { module, options, settings } = Tinypool.workerData as TaskPlan;
const { createTask }: { createTask: TaskFactory<unknown> } = await import(module);
const task: Task = await createTask(await DocumentReader.open(options), settings);

export default (job: Job): Promise<Outcome> => runBatch(task, job);
