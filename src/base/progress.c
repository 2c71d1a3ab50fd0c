#include "base/progress.h"

bool progress_check(const Progress *progress, GError **error)
{
    if (!progress_is_cancelled(progress))
        return true;
    g_set_error_literal(error, FAILURE, FAILURE_CANCELLED, _("Solving was cancelled."));
    return false;
}
