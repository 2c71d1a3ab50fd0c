/* The three things that can be true of a linear program. */
#pragma once

typedef enum {
    STATUS_OPTIMAL,
    STATUS_INFEASIBLE,
    STATUS_UNBOUNDED,
} Status;
