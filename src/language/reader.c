#include "language/reader.h"

#include "language/expand.h"

#include <string.h>

Problem *lpp_read(const char *text, GPtrArray *notices, Diagnostic **error)
{
    g_auto(Findings) findings = findings_start(text);
    if (strlen(text) > LIMIT_BYTES)
        findings.error = diagnostic_new_too_long();
    g_autoptr(Syntax) syntax = findings.error ? NULL : syntax_parse(&findings);
    Problem *problem = syntax ? expand_problem(syntax, &findings, NULL) : NULL;
    g_assert((problem == NULL) == (findings.error != NULL));
    if (error && !problem)
        *error = g_steal_pointer(&findings.error);
    while (problem && notices && findings.notices->len > 0)
        g_ptr_array_add(notices, g_ptr_array_steal_index(findings.notices, 0));
    return problem;
}

bool lpp_read_constant(mpq_ptr value, const char *text)
{
    g_auto(Findings) findings = findings_start(text);
    g_autoptr(Syntax) syntax = syntax_parse_expression(&findings);
    return syntax && expand_constant(value, syntax);
}
