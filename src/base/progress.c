#include "base/progress.h"

#include <math.h>

bool progress_check(const Progress *progress, GError **error)
{
    if (!progress_is_cancelled(progress))
        return true;
    g_set_error_literal(error, FAILURE, FAILURE_CANCELLED, _("Solving was cancelled."));
    return false;
}

char *progress_describe(const Progress *progress, const char *separator)
{
    const int count = progress->nodes > 0 ? progress->nodes : progress->pivots;
    GString *line = g_string_new(NULL);
    g_string_printf(line,
                    progress->nodes > 0 ? ngettext("%d node so far", "%d nodes so far", count)
                                        : ngettext("%d pivot so far", "%d pivots so far", count),
                    count);
    const double incumbent = progress->incumbent;
    const double bound = progress->bound;
    if (progress->has_incumbent)
        g_string_append_printf(g_string_append(line, separator), _("incumbent %.7g"), incumbent);
    if (progress->has_bound)
        g_string_append_printf(g_string_append(line, separator), _("bound %.7g"), bound);
    if (progress->has_incumbent && progress->has_bound && incumbent != 0)
        g_string_append_printf(g_string_append(line, separator), _("gap %.3g%%"),
                               100 * fabs(bound / incumbent - 1));
    return g_string_free(line, FALSE);
}
