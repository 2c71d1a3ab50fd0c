/* The passes over a text's statements. */
#include "language/expand.h"
#include "language/expand/expansion.h"
#include "language/reader.h"
#include "model/discrete.h"

#include <string.h>

static GHashTable *table_new(GDestroyNotify free_key, GDestroyNotify free_value)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, free_key, free_value);
}

static Expansion expansion_start(const Syntax *syntax, Knowledge *known, Trace *trace)
{
    GPtrArray *waiting = constraint_list_new();
    if (trace)
        trace_restart(trace);
    return (Expansion){
        .syntax = syntax,
        .findings = findings_start(syntax->text),
        .known = known,
        .trace = trace,
        .most_terms = LIMIT_TERMS,
        .problem = problem_new(),
        .waiting = waiting,
        .constraints = waiting,
        .written = g_ptr_array_new(),
        .defining = constraint_list_new(),
        .variables = table_new(g_free, NULL),
        .folded = table_new(g_free, NULL),
        .usages = g_array_new(FALSE, TRUE, sizeof(Usage)),
        .exponents = table_new(g_free, g_free),
        .piecewise = g_ptr_array_new_with_free_func((GDestroyNotify)piecewise_free),
        .definitions = g_ptr_array_new_with_free_func((GDestroyNotify)definition_free),
        .defined = table_new(g_free, NULL),
        .elements = table_new(NULL, (GDestroyNotify)g_array_unref),
        .words = g_string_chunk_new(256),
        .last_subject = g_array_new(FALSE, FALSE, sizeof(int)),
        .statement = syntax->root,
        .scope = g_array_new(FALSE, FALSE, sizeof(Binding)),
        .n_instances = 1,
        .mentions = g_array_new(FALSE, FALSE, sizeof(int)),
    };
}

static void expansion_clear(Expansion *expansion)
{
    findings_clear(&expansion->findings);
    problem_unref(expansion->problem);
    g_ptr_array_unref(expansion->waiting);
    g_ptr_array_unref(expansion->written);
    g_ptr_array_unref(expansion->defining);
    g_hash_table_unref(expansion->variables);
    g_hash_table_unref(expansion->folded);
    g_array_unref(expansion->usages);
    g_hash_table_unref(expansion->exponents);
    g_ptr_array_unref(expansion->piecewise);
    g_ptr_array_unref(expansion->definitions);
    g_hash_table_unref(expansion->defined);
    g_hash_table_unref(expansion->elements);
    g_string_chunk_free(expansion->words);
    g_array_unref(expansion->last_subject);
    g_array_unref(expansion->scope);
    g_array_unref(expansion->mentions);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Expansion, expansion_clear)

void *expansion_fail(Expansion *expansion, Span span, const char *format)
{
    findings_fail_quoting(&expansion->findings, span, format);
    return NULL;
}

/* An earlier error may be only for want of what later passes would have learned. */
void *expansion_fail_limit(Expansion *expansion, Span span, const char *message)
{
    if (!expansion->is_past_limit && (expansion->has_asked || expansion->has_learned))
        g_clear_pointer(&expansion->findings.error, diagnostic_free);
    expansion->is_past_limit = true;
    return expansion_fail(expansion, span, message);
}

bool expansion_foresee(Expansion *expansion, Span span, double n_terms)
{
    return (expansion->n_terms <= expansion->most_terms &&
            expansion->n_instances * n_terms <= expansion->most_terms) ||
           expansion_fail_limit(expansion, span,
                                _("This is past the limit of 1,000,000 terms that sums, “for” and "
                                  "matrices may work out."));
}

bool expansion_charge(Expansion *expansion, Span span, double n_terms)
{
    expansion->n_terms += n_terms;
    return expansion_foresee(expansion, span, 0);
}

static bool expand_objective(Expansion *expansion, const Node *objective)
{
    Problem *problem = expansion->problem;
    const Node *body = node_last(objective);
    problem->sense = (objective->keyword == KEYWORD_MAXIMIZE) != objective->is_negated
                         ? SENSE_MAXIMIZE
                         : SENSE_MINIMIZE;
    for (const Node *label = objective->first; label != body; label = label->next) {
        expansion->names_objective = true;
        g_free(problem->objective_name);
        problem->objective_name = g_strdup(label->symbol->name);
    }
    g_array_set_size(expansion->mentions, 0);
    expansion->saw_decimal = expansion->saw_data = expansion->saw_vector = false;
    g_autoptr(Value) value = evaluate(expansion, body);
    if (!value)
        return false;
    /* −min f is max −f. */
    if (objective->is_negated)
        value_negate(value);
    if (value_size(value) != 1)
        return expansion_fail(
            expansion, body->span,
            _("“%s” is not one number, so it cannot be the objective. Write it like c'x."));
    for (guint k = 0; k < expansion->mentions->len; k++) {
        Usage *usage = expansion_usage(expansion, g_array_index(expansion->mentions, int, k));
        usage->is_in_objective = usage->is_beside_others = true;
    }
    problem->objective_source = body->span;
    problem->objective_has_decimals = expansion->saw_decimal;
    problem->objective_is_expanded =
        expansion->saw_data || expansion->saw_vector || node_holds(body, NODE_FUNCTION);
    if (!expansion_linearize(expansion, value->at, -problem_sense_sign(problem), true))
        return false;
    sparse_swap(problem->costs, value->at);
    expansion_take_constant(expansion, NULL, problem->costs, problem->constant);
    return true;
}

static void expand_text(Expansion *expansion, const Node *text);

/* It takes the colours that it would take if it were on, so that no other row changes. */
static void expand_dormant_row(Expansion *expansion, Span comment)
{
    const int end = comment.start + (int)strlen(LPP_OFF_MARKER);
    const char *row = expansion->syntax->text + end;
    DormantRow dormant = {{comment.start, end + (int)strspn(row, " \t")}, NONE};
    g_autofree char *line = g_strndup(row, strcspn(row, "#\n"));
    g_auto(Findings) findings = findings_start(line);
    g_autoptr(Syntax) syntax = syntax_parse(&findings);
    if (syntax) {
        g_auto(Knowledge) known;
        knowledge_init(&known);
        g_auto(Expansion) attempt = expansion_start(syntax, &known, NULL);
        attempt.in_bounds = expansion->in_bounds;
        attempt.most_terms = (double)LIMIT_TERMS / LIMIT_ROWS;
        expand_text(&attempt, syntax->root);
        /* A row that needs the text's names is at least one. */
        const int n_colours =
            attempt.findings.error ? node_holds(syntax->root, NODE_RELATION) : attempt.n_colours;
        dormant.colour = n_colours > 0 ? expansion->n_colours : NONE;
        expansion->n_colours += n_colours;
    }
    g_array_append_val(expansion->problem->dormant_rows, dormant);
}

static void expand_union(Expansion *expansion, const Node *choice)
{
    GPtrArray *branches = problem_add_union(expansion->problem);
    for (const Node *branch = choice->first; branch; branch = branch->next) {
        expansion->constraints = constraint_list_new();
        g_ptr_array_add(branches, expansion->constraints);
        expand_text(expansion, branch);
    }
    expansion->constraints = expansion->waiting;
}

static void expand_statement(Expansion *expansion, const Node *statement)
{
    const Trace *trace = expansion->trace;
    expansion->statement = statement;
    expansion->is_traced = trace && (trace->name || (statement->span.start <= trace->position &&
                                                     trace->position < statement->span.end));
    if (statement->kind == NODE_OBJECTIVE)
        expand_objective(expansion, statement);
    else if (statement->kind == NODE_ROWS)
        expand_rows(expansion, statement);
    else if (statement->kind == NODE_UNION)
        expand_union(expansion, statement);
    else if (statement->kind == NODE_SECTION)
        expansion->in_bounds = statement->keyword == KEYWORD_BOUNDS;
    else if (statement->kind == NODE_OFF && expansion->problem->dormant_rows->len < LIMIT_ROWS)
        expand_dormant_row(expansion, statement->span);
    else if (statement->kind == NODE_TITLE && !expansion->problem->title)
        expansion->problem->title = span_text(expansion->syntax->text, statement->span);
}

/* It goes on after an error, which the rest of the text may explain away. */
static void expand_text(Expansion *expansion, const Node *text)
{
    const GPtrArray *definitions = expansion->definitions;
    guint next = 0;
    for (const Node *statement = text->first; statement && !expansion->is_past_limit;
         statement = statement->next) {
        if (next < definitions->len &&
            ((const Definition *)definitions->pdata[next])->statement == statement)
            next++;
        else
            expand_statement(expansion, statement);
    }
}

bool expand_within_limits(const Syntax *syntax, Findings *findings)
{
    g_auto(Knowledge) known;
    knowledge_init(&known);
    g_auto(Expansion) expansion = expansion_start(syntax, &known, NULL);
    if (expansion_define(&expansion))
        expand_text(&expansion, syntax->root);
    if (expansion.is_past_limit)
        findings->error = g_steal_pointer(&expansion.findings.error);
    return !expansion.is_past_limit;
}

Problem *expand_problem(const Syntax *syntax, Findings *findings, Trace *trace)
{
    const int most_passes = 8;
    g_auto(Knowledge) known;
    knowledge_init(&known);
    while (true) {
        g_auto(Expansion) expansion = expansion_start(syntax, &known, trace);
        if (expansion_define(&expansion))
            expand_text(&expansion, syntax->root);
        const bool goes_on = !expansion.is_past_limit && expansion_learn(&expansion);
        if (goes_on && known.n_passes < most_passes)
            continue;
        if (goes_on)
            expansion_fail(
                &expansion, (Span){0, 0},
                _("The sizes of the vectors and the values of the indices depend on each "
                  "other. Give the values, as in “for t in 1..4”."));
        const bool is_read = !expansion.findings.error && expansion_finish(&expansion);
        findings_merge(findings, &expansion.findings);
        return is_read ? problem_ref(expansion.problem) : NULL;
    }
}

bool expand_constant(mpq_ptr value, const Syntax *syntax)
{
    g_auto(Knowledge) known;
    knowledge_init(&known);
    g_auto(Expansion) expansion = expansion_start(syntax, &known, NULL);
    g_autoptr(Value) number = evaluate_without_variables(&expansion, syntax->root);
    return value_get_number(&expansion, value, number, "");
}
