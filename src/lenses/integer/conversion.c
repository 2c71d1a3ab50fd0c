#include "lenses/integer/conversion.h"

#include "lenses/integer/integer-words.h"

char *convert_problem(const Problem *problem, Format format, Progress *progress, GError **error)
{
    if (format == FORMAT_LPP || problem->unions->len == 0)
        return format_write(problem, format);
    g_autoptr(Formulation) formulation = formulation_new(problem, progress);
    if (!progress_check(progress, error))
        return NULL;
    if (formulation->problem)
        return format_write(formulation->problem, format);
    g_autoptr(Typeset) set = typeset_new(problem, (TypesetOptions){0});
    g_set_error_literal(error, FAILURE, FAILURE_REFUSED, words_formulation(set, formulation));
    return NULL;
}
