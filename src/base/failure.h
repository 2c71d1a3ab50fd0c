/* The errors of work that had a good problem, and yet gives no answer. */
#pragma once

#include <glib/gi18n.h>

typedef enum {
    FAILURE_CANCELLED,
    FAILURE_TOO_LARGE,
    FAILURE_REFUSED,
} Failure;

#define FAILURE (g_quark_from_static_string("cornerpoint-failure"))

/* For an option or a choice that makes no sense. Returns NULL, which also serves for false. */
void *refuse_option(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
