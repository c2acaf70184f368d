export interface WorkerFlags {
  redis: string;
  threads?: number;
}
