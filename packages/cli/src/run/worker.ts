import { Tinypool } from "tinypool";
import { DocumentReader } from "../input/document-reader.js";
import type { TaskPlan } from "./run.js";
import { type Job, type Outcome, runJob, tasksOf } from "./task.js";

const { module, options, settings } = Tinypool.workerData as TaskPlan;
const reader = await DocumentReader.open(options);
const tasks = await tasksOf(module, reader, settings);

export default (job: Job): Promise<Outcome | undefined> => runJob(tasks, job, reader);
