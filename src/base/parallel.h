/* One job on several processors at once. */
#pragma once

/* Calls the function on that many threads, or on fewer if there are fewer processors, and waits for
 * them all. Thread 0 is the caller's own. They must share the work out among themselves. */
void parallel_run(int most_threads, void (*work)(int thread, void *data), void *data);
