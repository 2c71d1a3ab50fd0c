#include "language/trace.h"

#include "language/expand.h"

static void literal_clear(void *literal)
{
    mpq_clear(((Literal *)literal)->value);
}

static void rate_clear(void *rate)
{
    mpq_clear(((Rate *)rate)->rate);
}

static Trace *trace_new(const char *text, int position, const char *name)
{
    g_autoptr(Trace) trace = g_new(Trace, 1);
    *trace = (Trace){position,
                     name,
                     .literals = g_array_new(FALSE, FALSE, sizeof(Literal)),
                     .rates = g_array_new(FALSE, FALSE, sizeof(Rate)),
                     .definitions = g_array_new(FALSE, FALSE, sizeof(DefinitionSite)),
                     .pairs = g_array_new(FALSE, FALSE, 2 * sizeof(int))};
    g_array_set_clear_func(trace->literals, literal_clear);
    g_array_set_clear_func(trace->rates, rate_clear);
    g_auto(Findings) findings = findings_start(text);
    g_autoptr(Syntax) syntax = syntax_parse(&findings);
    trace->problem = syntax ? expand_problem(syntax, &findings, trace) : NULL;
    return trace->problem ? g_steal_pointer(&trace) : NULL;
}

Trace *trace_statement(const char *text, int position)
{
    return trace_new(text, position, NULL);
}

Trace *trace_name(const char *text, const char *name)
{
    return trace_new(text, NONE, name);
}

void trace_free(Trace *trace)
{
    g_clear_pointer(&trace->problem, problem_unref);
    g_array_unref(trace->literals);
    g_array_unref(trace->rates);
    g_array_unref(trace->definitions);
    g_array_unref(trace->pairs);
    g_free(trace);
}

void trace_restart(Trace *trace)
{
    g_array_set_size(trace->literals, 0);
    g_array_set_size(trace->rates, 0);
    g_array_set_size(trace->definitions, 0);
    g_array_set_size(trace->pairs, 0);
    trace->is_curved = false;
}
