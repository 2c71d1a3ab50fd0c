/* Branch and bound, told a step at a time. */
#include "lenses/integer/integer-words.h"
#include "text/solution-words.h"

enum {
    MOST_INDENTS = 12
};

const char *words_choice(Typeset *set, const Node *node)
{
    if (!node->parent)
        return "";
    if (node->split.is_union)
        return typeset_printf(set, _("piece %d"), node->way + 1);
    return typeset_printf(set, "%s %s %s", typeset_variable(set, node->split.index),
                          typeset_relation(node->way == 0 ? RELATION_AT_MOST : RELATION_AT_LEAST),
                          typeset_number(set, node->limit));
}

const char *words_split(Typeset *set, Split split)
{
    if (!split.is_union)
        return typeset_variable(set, split.index);
    return set->problem->unions->len == 1 ? _("the union")
                                          : typeset_printf(set, _("union %d"), split.index + 1);
}

const char *words_fate(Fate fate)
{
    const char *const names[] = {[FATE_OPEN] = _("open"),
                                 [FATE_BRANCHED] = _("branched"),
                                 [FATE_INFEASIBLE] = _("infeasible"),
                                 [FATE_PRUNED] = _("pruned"),
                                 [FATE_INTEGRAL] = _("integral")};
    return names[fate];
}

const char *words_node_bound(Typeset *set, const Node *node)
{
    return node->status == STATUS_INFEASIBLE ? "" : words_level(set, node->status, node->bound);
}

static void add_node(Typeset *set, Table *table, const Node *node, int step)
{
    const Fate fate = node_fate_at(node, step);
    g_autofree char *indent =
        g_strnfill(2 * (gsize)MIN(MAX(node->depth - 1, 0), MOST_INDENTS), ' ');
    const unsigned style = fate == FATE_INFEASIBLE || fate == FATE_PRUNED ? CELL_FAINT : 0;
    table_add_row(table, node->number);
    table_put(table, 0, typeset_printf(set, "%d", node->number + 1), style);
    table_put(table, 1,
              node->parent ? typeset_printf(set, "%s%s", indent, words_choice(set, node))
                           : _("root"),
              style | CELL_LEFT);
    table_put(table, 2, words_node_bound(set, node), style);
    table_put(table, 3, words_fate(fate), style | CELL_LEFT);
}

Table *table_of_nodes(Typeset *set, const Search *search, int step)
{
    Table *table = table_new(4);
    table_add_headings(table, _("Node"), _("Branch"), _("Bound"), _("Fate"), NULL);
    table_cell(table, 0, 1)->style |= CELL_LEFT;
    table_cell(table, 0, 3)->style |= CELL_LEFT;
    g_autoptr(GPtrArray) outline = search_outline(search);
    for (guint k = 0; k < outline->len; k++)
        if (((const Node *)outline->pdata[k])->born <= step)
            add_node(set, table, outline->pdata[k], step);
    table_style_row(table, 1, CELL_RULE_ABOVE);
    return table;
}

const char *words_standing(Typeset *set, const Search *search, int step)
{
    const Node *best = search_incumbent_at(search, step);
    const Node *hope = search_best_bound_at(search, step);
    return typeset_printf(set, _("Incumbent: %s.  Best bound: %s."),
                          best ? words_node_bound(set, best) : _("none"),
                          hope ? words_node_bound(set, hope) : _("none"));
}

static const char *pruned_words(Typeset *set, const Search *search, const Node *node)
{
    const Node *best = search_incumbent_at(search, node->closed);
    if (best->ray)
        return typeset_printf(set,
                              _("Node %d is pruned, since the incumbent improves without end."),
                              node->number + 1);
    const bool looks_better =
        rational_compare(node->bound, best->bound) == problem_sense_sign(set->problem);
    return typeset_printf(
        set,
        looks_better ? _("Node %d is pruned: no integer point has a value between the incumbent’s "
                         "%s and its bound of %s.")
                     : _("Node %d is pruned: the incumbent’s %s is as good as its bound of %s."),
        node->number + 1, words_node_bound(set, best), words_node_bound(set, node));
}

const char *words_node(Typeset *set, const Search *search, const Node *node, int step)
{
    const Fate fate = node_fate_at(node, step);
    if (fate == FATE_INFEASIBLE)
        return typeset_printf(set, _("Node %d is infeasible."), node->number + 1);
    if (fate == FATE_PRUNED)
        return pruned_words(set, search, node);
    const char *format = _("Node %d has the bound %s, at %s.");
    if (fate == FATE_INTEGRAL && node->ray)
        format = _("Node %d goes to %s from the feasible point %s.");
    else if (fate == FATE_INTEGRAL)
        format = node->is_incumbent
                     ? _("Node %d reaches %s at the feasible point %s, a new incumbent.")
                     : _("Node %d reaches %s at the feasible point %s, which is no better than the "
                         "incumbent.");
    return typeset_printf(set, format, node->number + 1, words_node_bound(set, node),
                          words_direction(set, node->point));
}

static const char *branching_words(Typeset *set, const Node *node, Split split)
{
    if (!split.is_union)
        return typeset_printf(
            set, _("Node %d is branched on %s."), node->number + 1,
            typeset_equals(set, typeset_variable(set, split.index), node->point->at[split.index]));
    return typeset_printf(set, _("Node %d is branched on %s, a child for each piece."),
                          node->number + 1, words_split(set, split));
}

static const char *ending_words(Typeset *set, const Search *search)
{
    switch (search->finding) {
    case FINDING_OPTIMAL:
        return _("No node is open, so the incumbent is optimal.");
    case FINDING_INFEASIBLE:
        return _("No node is open and there is no incumbent, so the problem is infeasible.");
    case FINDING_UNBOUNDED:
        return _("So the problem is unbounded.");
    case FINDING_LIMIT:
        return typeset_printf(set,
                              ngettext("The tree has reached the limit of %d node, with some still "
                                       "open, so nothing is proved.",
                                       "The tree has reached the limit of %d nodes, with some "
                                       "still open, so nothing is proved.",
                                       search->node_limit),
                              search->node_limit);
    default:
        return "";
    }
}

const char *words_tree_step(Typeset *set, const Search *search, int step)
{
    const Node *branched = search->steps->pdata[step];
    const char *words = "";
    const char *pruned = "";
    for (int k = 0; k < (int)search->nodes->len && search_node(search, k)->born <= step; k++) {
        const Node *node = search_node(search, k);
        if (node->born == step && branched && !*words)
            words = branching_words(set, branched, node->split);
        if (node->born == step)
            words = typeset_join(set, words, " ", words_node(set, search, node, step));
        else if (node->closed == step && node->fate == FATE_PRUNED)
            pruned = typeset_join(set, pruned, ", ",
                                  typeset_printf(set, _("node %d"), node->number + 1));
    }
    if (*pruned)
        words = typeset_join(set, words, " ", typeset_printf(set, _("That prunes %s."), pruned));
    return typeset_join(set, words, " ",
                        step == search_last_step(search) ? ending_words(set, search) : "");
}
