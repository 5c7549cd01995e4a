/** What the build knows and the worker needs: the files of the offline copy that have no hash in their names. */
declare const workerBuild: { pages: string[] };
