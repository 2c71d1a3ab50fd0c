#include "language/reader.h"

#include "language/expand.h"

#include <string.h>

/* Reading a long text takes seconds, so it is skimmed first: a refusal should come at once. */
static Diagnostic *check_limits(const char *text)
{
    const size_t long_text = 2 << 20;
    const size_t length = strlen(text);
    if (length > LIMIT_BYTES)
        return diagnostic_new_too_long();
    if (length < long_text)
        return NULL;
    g_auto(Findings) findings = findings_start(text);
    g_autoptr(Syntax) syntax = syntax_skim(&findings);
    if (syntax)
        expand_within_limits(syntax, &findings);
    return g_steal_pointer(&findings.error);
}

Problem *lpp_read(const char *text, GPtrArray *notices, Diagnostic **error)
{
    g_auto(Findings) findings = findings_start(text);
    findings.error = check_limits(text);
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
