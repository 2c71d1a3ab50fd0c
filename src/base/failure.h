/* The errors of work that had good input, and yet gives no answer. */
#pragma once

#include <glib.h>

typedef enum {
    FAILURE_CANCELLED,
    FAILURE_TOO_LARGE,
    FAILURE_REFUSED,
} Failure;

#define FAILURE (g_quark_from_static_string("cornerpoint-failure"))
