/* A statement of relations becomes constraints: one for each link of its chain, each entry of its
 * vectors and each value of its indices. */
#include "language/expand/expansion.h"
#include "language/patch.h"

#include <string.h>

typedef struct {
    const Node *node;
    Value *value; /* NULL for ∞ */
    guint first_mention;
    guint end_of_mentions;
    bool is_list; /* x, y */
    bool has_data;
} Side;

/* One statement, with its indices at one value each. */
typedef struct {
    const Node *rows;
    Source source;
    GArray *sides;
    GArray *subject; /* of int: the variables that a declaration is about */
    GArray *entries; /* of int, for each constraint made: its entry in the vectors from 1, or 0 */
} Instance;

static void side_clear(void *side)
{
    value_free(((Side *)side)->value);
}

static void instance_clear(Instance *instance)
{
    g_array_unref(instance->sides);
    g_array_unref(instance->subject);
    g_array_unref(instance->entries);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Instance, instance_clear)

/* Whether the side only names variables. */
static bool is_bare(const Side *side)
{
    const NodeKind kind = node_unwrap(side->node)->kind;
    const bool is_name =
        kind == NODE_NAME || kind == NODE_SUBSCRIPT || kind == NODE_TRANSPOSE || side->is_list;
    for (int k = 0; is_name && k < value_size(side->value); k++)
        if (terms_as_variable(&side->value->at[k]) == NONE)
            return false;
    return is_name && !side->has_data;
}

/* After x1 and x2, an x_{1,2} that stands nowhere else is short for both. Else NULL. */
static Value *evaluate_short_list(Expansion *expansion, const Node *name)
{
    if (name->kind != NODE_NAME || name->symbol->n_uses > 1 ||
        !memchr(expansion->syntax->text + name->span.start, ',',
                (size_t)(name->span.end - name->span.start)))
        return NULL;
    g_auto(GStrv) parts = g_strsplit(name->symbol->name, "_", 0);
    const int count = (int)g_strv_length(parts) - 1;
    g_autoptr(Value) list = value_new(RANK_VECTOR, count, 1, name->span);
    for (int k = 0; k < count; k++) {
        g_autofree char *member = g_strconcat(parts[0], "_", parts[k + 1], NULL);
        const int variable = expansion_find_variable(expansion, member);
        if (variable == NONE)
            return NULL;
        mpq_set_ui(sparse_append(&list->at[k], variable), 1, 1);
    }
    findings_notice(&expansion->findings, NOTICE_SUBSCRIPT, name->span,
                    _("“%s” is read as a list of variables."));
    return g_steal_pointer(&list);
}

static bool evaluate_side(Expansion *expansion, Side *side)
{
    const NodeKind kind = node_unwrap(side->node)->kind;
    const bool saw_data = expansion->saw_data;
    expansion->saw_data = false;
    side->value = evaluate_short_list(expansion, node_unwrap(side->node));
    side->is_list = side->value || kind == NODE_LIST || kind == NODE_ALL_VARIABLES ||
                    (kind == NODE_MATRIX && node_holds(side->node, NODE_NAME));
    side->first_mention = expansion->mentions->len;
    if (!side->value && kind != NODE_INFINITY)
        side->value = evaluate(expansion, side->node);
    side->end_of_mentions = expansion->mentions->len;
    side->has_data = expansion->saw_data;
    expansion->saw_data |= saw_data;
    if (side->value &&
        (side->value->rank == RANK_MATRIX || (side->value->rows == 0 && !side->is_list)))
        return expansion_fail(expansion, side->node->span,
                              _("“%s” is no number or vector, so it cannot be a side of a row."));
    return side->value || kind == NODE_INFINITY;
}

/* A side like (2,5) comes last, since it is a vector if another is. */
static bool evaluate_sides(Expansion *expansion, const Node *chain, GArray *sides)
{
    for (const Node *node = chain->first; node; node = node->next ? node->next->next : NULL)
        g_array_append_vals(sides, &(Side){node}, 1);
    for (int round = 0; round < 2; round++) {
        for (guint k = 0; k < sides->len; k++) {
            Side *side = &g_array_index(sides, Side, k);
            if ((node_unwrap(side->node)->kind == NODE_EITHER) == (round == 1) &&
                !evaluate_side(expansion, side))
                return false;
        }
    }
    return true;
}

/* The members of a list stand apart, unless there are variables across the relation. */
static void note_neighbours(Expansion *expansion, const Side *left, const Side *right)
{
    const Side *sides[] = {left, right};
    const int *mentions = (const int *)(void *)expansion->mentions->data;
    int first = NONE;
    bool are_several = false;
    for (int s = 0; s < 2; s++) {
        const Side *other = sides[1 - s];
        const bool stands_apart =
            sides[s]->is_list && other->first_mention == other->end_of_mentions;
        for (guint k = sides[s]->first_mention; k < sides[s]->end_of_mentions && !stands_apart;
             k++) {
            are_several = are_several || (first != NONE && mentions[k] != first);
            first = mentions[k];
        }
    }
    for (int s = 0; s < 2 && are_several; s++)
        for (guint k = sides[s]->first_mention; k < sides[s]->end_of_mentions; k++)
            expansion_usage(expansion, mentions[k])->is_beside_others = true;
}

/* The "hours" of x <= 4 hours, and the C of x + y <= C. */
static void note_right_side(const Expansion *expansion, const Side *left, const Side *side)
{
    if (side->end_of_mentions != side->first_mention + 1)
        return;
    Usage *usage =
        expansion_usage(expansion, g_array_index(expansion->mentions, int, side->first_mention));
    const Node *number = side->node->kind == NODE_PRODUCT ? side->node->first : NULL;
    usage->n_as_unit += number && number->kind == NODE_NUMBER && number->next &&
                        number->next->kind == NODE_NAME && !number->next->next;
    usage->n_as_side += is_bare(side) && left->end_of_mentions > left->first_mention;
}

/* The b of Ax <= b would be a vector of variables that stands nowhere else. */
static bool check_data_is_given(Expansion *expansion, const Side *side, const Side *other)
{
    const Node *name = node_unwrap(side->node);
    name = name->kind == NODE_TRANSPOSE ? name->first : name;
    if (name->kind != NODE_NAME || name->symbol->n_uses > 1 || side->has_data ||
        !expansion_is_unknown(expansion, name) || *g_utf8_next_char(name->symbol->key) ||
        other->is_list || other->value->rank != RANK_VECTOR || !value_has_variables(other->value) ||
        (other->value->rows == 1 && !strchr("bc", name->symbol->key[0])))
        return true;
    g_autofree char *member = member_name(name->symbol->key, &(Index){1}, 1);
    const int variable = expansion_find_variable(expansion, member);
    if (variable != NONE && expansion_usage(expansion, variable)->count > 1)
        return true;
    return expansion_fail(expansion, name->span,
                          _("“%s” has no value. Give it one, as in c = (2, 5) or A = [1 4; 1 1]."));
}

static bool check_relations(Expansion *expansion, const Node *relation, const Value *side)
{
    for (const Node *each = relation->first ? relation->first : relation; each;
         each = relation->first ? each->next : NULL)
        if (each->is_strict)
            findings_notice(
                &expansion->findings, NOTICE_STRICT_INEQUALITY, each->span,
                _("A linear program has no strict inequalities: < and > are read as ≤ and ≥."));
    if (!relation->first || node_count(relation) == side->rows)
        return true;
    g_autofree char *excerpt = span_excerpt(expansion->syntax->text, side->span);
    return findings_fail(
        &expansion->findings, relation->span,
        _("The sizes do not fit: this column of relations has size %d, but “%s” has size %d."),
        node_count(relation), excerpt, side->rows);
}

/* A row with variables on the right only is turned round; otherwise terms change sides. */
static bool relate(Expansion *expansion, Instance *instance, const Side *left, const Node *relation,
                   const Side *right)
{
    const bool is_mirrored = !value_has_variables(left->value) && value_has_variables(right->value);
    const Side *first = is_mirrored ? right : left;
    const Side *second = is_mirrored ? left : right;
    g_autoptr(Value) from = value_copy(left->value);
    g_autoptr(Value) to = value_copy(right->value);
    if (from->rows == 0 || to->rows == 0)
        return true;
    if (left->is_list && to->rank == RANK_SCALAR)
        to = value_repeat(expansion, g_steal_pointer(&to), from->rows);
    else if (right->is_list && from->rank == RANK_SCALAR)
        from = value_repeat(expansion, g_steal_pointer(&from), to->rows);
    if (!from || !to || !check_data_is_given(expansion, right, left) ||
        !check_data_is_given(expansion, left, right) || !value_conform(expansion, &from, &to) ||
        !check_relations(expansion, relation, from))
        return false;
    const bool is_list = left->is_list || right->is_list;
    const Node *label = node_find(instance->rows, NODE_LABEL);
    const bool is_numbered = (label && label->is_listed) ||
                             (!is_list && from->rank == RANK_VECTOR && to->rank == RANK_VECTOR);
    Source source = instance->source;
    source.left = left->node->span;
    source.right = right->node->span;
    source.is_mirrored = is_mirrored;
    source.is_expanded |= !is_list && (from->rank == RANK_VECTOR || to->rank == RANK_VECTOR);
    /* Under "bounds", x >= 0 is a bound like any other unless it speaks of every variable. */
    const bool is_sign =
        is_bare(first) && value_is_zero(second->value) && !second->has_data &&
        (!expansion->in_bounds || source.is_expanded || first->node->kind == NODE_ALL_VARIABLES);
    value_negate(is_mirrored ? from : to);
    const Node *each = relation->first ? relation->first : relation;
    for (int k = 0; k < from->rows; k++, each = relation->first ? each->next : each) {
        const Relation turned = is_mirrored ? -each->relation : each->relation;
        source.relation = each->span;
        terms_move(&from->at[k], &to->at[k]);
        sparse_tidy(&from->at[k], 0);
        if (source.has_named_numbers && !terms_have_variables(&from->at[k]) && from->rows == 1)
            findings_notice(&expansion->findings, NOTICE_NO_VARIABLE, source.statement,
                            _("“%s” has no variable, since its names stand for numbers."));
        const guint before = expansion->constraints->len;
        if (is_sign && turned != RELATION_EQUAL
                ? !expansion_add_constraint(expansion, CONSTRAINT_SIGN, &from->at[k], turned,
                                            &source)
                : !expansion_add_convex(expansion, &from->at[k], turned, &source))
            return false;
        for (guint i = before; i < expansion->constraints->len; i++)
            g_array_append_vals(instance->entries, &(int){is_numbered ? k + 1 : 0}, 1);
    }
    return true;
}

/* ∞ limits nothing, but only on its own side. */
static bool check_infinity(Expansion *expansion, const Side *side, const Node *relation, int place)
{
    const int needed = side->node->is_negated ? -place : place;
    const bool is_inside = place > 0 && side->node->next;
    return side->value || (!relation->first && relation->relation == needed && !is_inside) ||
           expansion_fail(expansion, side->node->span,
                          _("No number can meet this infinite limit."));
}

static bool expand_chain(Expansion *expansion, Instance *instance)
{
    const GArray *sides = instance->sides;
    for (guint k = 0; k < sides->len; k++) {
        const Side *side = &g_array_index(sides, Side, k);
        if (side->value && (value_has_variables(side->value) || side->is_list))
            g_array_set_size(instance->subject, 0);
        for (int i = 0; side->value && i < side->value->rows && (i > 0 || is_bare(side)); i++)
            g_array_append_vals(instance->subject, &(int){terms_as_variable(&side->value->at[i])},
                                1);
        if (k == 0)
            continue;
        const Side *left = side - 1;
        const Node *relation = left->node->next;
        note_neighbours(expansion, left, side);
        note_right_side(expansion, left, side);
        if (!check_infinity(expansion, left, relation, -1) ||
            !check_infinity(expansion, side, relation, 1) ||
            (left->value && side->value && !relate(expansion, instance, left, relation, side)))
            return false;
    }
    return true;
}

/* "x >= 0, y >= 0, both integer" is about the whole line, and so is an "integer" below that line.
 * "and integer" may have been meant so. */
static void reach_back(Expansion *expansion, const Node *declaration, GArray *subject, guint first)
{
    if (!keyword_is_discrete(declaration->keyword) || subject->len != 1 ||
        expansion->scope->len > 0 || first >= expansion->constraints->len)
        return;
    const bool stands_alone = subject == expansion->last_subject;
    int end = ((const Constraint *)expansion->constraints->pdata[first])->source.extent.start;
    for (; first > 0; first--) {
        const Constraint *before = expansion->constraints->pdata[first - 1];
        const Source *source = &before->source;
        const bool is_on_line =
            !text_has_line_end(expansion->syntax->text, (Span){source->extent.end, end});
        if (before->kind != CONSTRAINT_SIGN || source->extent.end != source->statement.end ||
            (!is_on_line && !stands_alone))
            return;
        end = source->extent.start;
        if (!is_on_line || !(declaration->is_plural || stands_alone)) {
            findings_notice(&expansion->findings, NOTICE_DECLARATION, declaration->span,
                            _("“%s” is read as being about the last variable alone. For several, "
                              "write x, y >= 0 and integer."));
            return;
        }
        g_array_append_val(subject, before->terms->entries[0].index);
    }
}

static bool expand_declarations(Expansion *expansion, const Instance *instance, guint first)
{
    const bool has_chain = instance->sides->len > 0;
    GArray *subject = has_chain ? instance->subject : expansion->last_subject;
    const bool is_yet_unknown =
        has_chain && g_array_index(instance->sides, Side, 0).is_list && expansion->has_asked;
    Source source = instance->source;
    source.is_labelled = false;
    for (const Node *child = instance->rows->first; child; child = child->next) {
        if (child->kind != NODE_DECLARATION)
            continue;
        if (subject->len == 0 && !is_yet_unknown)
            return expansion_fail(
                expansion, child->span.end > child->span.start ? child->span : instance->rows->span,
                _("Say which variables “%s” is about, as in “x, y integer”."));
        reach_back(expansion, child, subject, has_chain ? first : first - 1);
        if (!expand_declaration(expansion, child, subject, &source))
            return false;
    }
    return true;
}

/* "for all t" takes in the s[0] that an inventory starts from. */
static void notice_index_zero(Expansion *expansion, const Node *quantifier, guint first)
{
    if (!quantifier || first == expansion->constraints->len ||
        ((const Constraint *)expansion->constraints->pdata[first])->kind == CONSTRAINT_SIGN)
        return;
    for (guint k = 0; k < expansion->scope->len; k++) {
        const Binding *binding = &g_array_index(expansion->scope, Binding, k);
        if (binding->is_inferred && binding->index.number == 0 &&
            !node_holds(quantifier, NODE_DOTS))
            findings_notice(&expansion->findings, NOTICE_SUBSCRIPT, quantifier->span,
                            _("“%s” takes in the subscript 0. To leave it out, give the values, as "
                              "in “for t in 1..4”."));
    }
}

static bool expand_instance(Expansion *expansion, const Node *rows, void *data)
{
    g_auto(Instance) instance = {
        rows, *(const Source *)data, g_array_new(FALSE, FALSE, sizeof(Side)),
        g_array_new(FALSE, FALSE, sizeof(int)), g_array_new(FALSE, FALSE, sizeof(int))};
    const Node *chain = node_find(rows, NODE_CHAIN);
    const Node *label = node_find(rows, NODE_LABEL);
    const guint first = expansion->constraints->len;
    g_array_set_clear_func(instance.sides, side_clear);
    g_array_set_size(expansion->mentions, 0);
    expansion->saw_decimal = expansion->saw_data = expansion->saw_vector = expansion->saw_absent =
        false;
    if (chain && !evaluate_sides(expansion, chain, instance.sides))
        return false;
    if (expansion->saw_absent && expansion->mentions->len > 0)
        findings_notice(
            &expansion->findings, NOTICE_ROWS_LEFT_OUT, instance.source.statement,
            _("“%s” is left out where it would name a variable that stands nowhere else. "
              "To choose its rows, give the values, as in “for t in 1..4”."));
    if (expansion->saw_absent)
        return true;
    instance.source.has_decimals = expansion->saw_decimal;
    instance.source.has_named_numbers = expansion->saw_data;
    if (!expand_chain(expansion, &instance) ||
        (label && !expansion_label_rows(expansion, label, first, instance.entries)) ||
        !expand_declarations(expansion, &instance, first))
        return false;
    notice_index_zero(expansion, rows->quantifier, first);
    g_array_append_vals(expansion->last_subject, instance.subject->data, instance.subject->len);
    return true;
}

/* Without what numbers it, and without declarations after its relations. */
static Span span_of_statement(const Node *rows)
{
    const Node *chain = node_find(rows, NODE_CHAIN);
    const Node *last = node_last(rows);
    const bool ends_at_chain = chain && chain->first->next && !node_find(rows, NODE_QUANTIFIER);
    return (Span){rows->first->span.start, ends_at_chain ? chain->span.end : last->span.end};
}

bool expand_rows(Expansion *expansion, const Node *rows)
{
    const Node *quantifier = rows->quantifier;
    const guint first = expansion->constraints->len;
    const bool has_indices = quantifier && expansion_uses_indices(expansion, quantifier, rows);
    Source source = {.statement = span_of_statement(rows),
                     .extent = rows->span,
                     .is_labelled = node_find(rows, NODE_LABEL),
                     .is_expanded = has_indices};
    if (node_find(rows, NODE_CHAIN))
        g_array_set_size(expansion->last_subject, 0);
    if (quantifier && !has_indices && node_find(rows, NODE_QUANTIFIER) &&
        (node_holds(quantifier, NODE_SET) ||
         quantifier->first->span.end - quantifier->first->span.start > 1))
        findings_notice(&expansion->findings, NOTICE_REMARK, quantifier->span,
                        _("“%s” is read as a remark, since the row has no such subscript."));
    if (has_indices ? !expansion_for_each(expansion, quantifier, rows, expand_instance, &source)
                    : !expand_instance(expansion, rows, &source))
        return false;
    if (has_indices && expansion->constraints->len == first && !node_find(rows, NODE_DECLARATION))
        findings_notice(&expansion->findings, NOTICE_ROWS_LEFT_OUT, quantifier->span,
                        _("No index meets “%s”, so this line adds no row."));
    for (guint i = first;
         i < expansion->constraints->len && expansion->constraints->len - first > 1; i++)
        ((Constraint *)expansion->constraints->pdata[i])->source.is_shared = true;
    return true;
}
