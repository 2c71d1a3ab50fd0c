#include "solve/integer/node.h"

Node *node_new_root(void)
{
    Node *node = g_new(Node, 1);
    *node = (Node){.limit = RATIONAL_ZERO,
                   .choices = g_ptr_array_new(),
                   .bound = RATIONAL_ZERO,
                   .reach = RATIONAL_ZERO,
                   .closed = G_MAXINT};
    return node;
}

static bool replaces(const Node *node, const Node *earlier)
{
    return !node->split.is_union && !earlier->split.is_union &&
           node->split.index == earlier->split.index && node->way == earlier->way;
}

/* A tighter limit takes the place of a looser one, so a child has its parent's rows in their order.
 */
Node *node_new_child(const Node *parent, Split split, int way, mpq_srcptr limit)
{
    g_assert(parent->fate == FATE_OPEN);
    g_assert(way >= 0 && (split.is_union || way <= 1));
    g_assert(split.is_union || rational_is_integer(limit));
    Node *node = node_new_root();
    node->parent = parent;
    node->depth = parent->depth + 1;
    node->split = split;
    node->way = way;
    mpq_set(node->limit, limit);
    g_ptr_array_extend(node->choices, parent->choices, NULL, NULL);
    guint place = 0;
    while (place < node->choices->len && !replaces(node, node->choices->pdata[place]))
        place++;
    if (place == node->choices->len)
        g_ptr_array_add(node->choices, node);
    node->choices->pdata[place] = node;
    return node;
}

void node_free(Node *node)
{
    g_ptr_array_unref(node->choices);
    vector_free(node->point);
    vector_free(node->ray);
    g_clear_pointer(&node->basis, g_array_unref);
    mpq_clears(node->limit, node->bound, node->reach, NULL);
    g_free(node);
}

Constraint *node_limit_row(const Node *node)
{
    g_assert(node->parent && !node->split.is_union);
    return constraint_new(CONSTRAINT_ROW, sparse_new_unit(node->split.index),
                          node->way == 0 ? RELATION_AT_MOST : RELATION_AT_LEAST, node->limit);
}

/* Moves the variable's bound if it has one on that side, and else adds a row. */
static void add_limit(Problem *problem, const Node *choice)
{
    const Variable *variable = problem_variable(problem, choice->split.index);
    const int bound = choice->way == 0 ? variable->upper : variable->lower;
    if (bound != NONE && problem_constraint(problem, bound)->relation != RELATION_EQUAL) {
        problem_constraint(problem, bound)->kind = CONSTRAINT_BOUND;
        mpq_set(problem_constraint(problem, bound)->rhs, choice->limit);
    } else {
        problem_add_constraint(problem, node_limit_row(choice));
    }
}

Problem *node_problem(const Node *node, const Problem *problem)
{
    Problem *own = problem_copy(problem);
    for (guint k = 0; k < node->choices->len; k++) {
        const Node *choice = node->choices->pdata[k];
        if (choice->split.is_union)
            problem_add_rows(own, problem_branch(problem, choice->split.index, choice->way));
        else
            add_limit(own, choice);
    }
    return own;
}

void objective_grain(mpq_ptr grain, const Problem *problem)
{
    mpq_set_ui(grain, 0, 1);
    for (int k = 0; k < problem->costs->length; k++) {
        const Entry *cost = &problem->costs->entries[k];
        if (!problem_is_integer(problem, cost->index)) {
            mpq_set_ui(grain, 0, 1);
            return;
        }
        rational_gcd(grain, grain, cost->value);
    }
}

static void find_bound(Node *node, const Problem *problem)
{
    g_auto(mpq_t) grain = RATIONAL_ZERO;
    problem_objective_at(node->bound, problem, node->point);
    sparse_dot(node->reach, problem->costs, node->point);
    rational_set_signed(node->reach, problem_sense_sign(problem), node->reach);
    objective_grain(grain, problem);
    if (rational_is_zero(grain))
        return;
    mpq_div(node->reach, node->reach, grain);
    rational_floor(node->reach, node->reach);
    mpq_mul(node->reach, node->reach, grain);
}

/* No child can, since its region is a part of its parent's. */
static bool beats_parent(const Node *node, const Problem *problem)
{
    return node->parent->status == STATUS_OPTIMAL &&
           (node->status == STATUS_UNBOUNDED ||
            rational_compare(node->bound, node->parent->bound) == problem_sense_sign(problem));
}

Basis *node_solve(Node *node, const Problem *problem, const Basis *start, Progress *progress)
{
    g_assert(!node->parent || node->parent->basis);
    g_autoptr(Problem) own = node_problem(node, problem);
    g_autoptr(EqualityForm) form = equality_form_new_with_artificials(own);
    g_autofree int *basic = node->parent ? equality_form_named_basis(form, node->parent->basis)
                            : start      ? basis_carry(start, form)
                                         : NULL;
    const WalkOptions options = {.method = basic ? METHOD_DUAL : METHOD_TWO_PHASE,
                                 .arithmetic = ARITHMETIC_ROUNDED,
                                 .must_finish = true,
                                 .start = basic};
    g_autoptr(Walk) walk = simplex_walk(form, &options, progress);
    if (!walk)
        return NULL;

    const Step *ending = walk_ending(walk);
    Basis *basis = basis_ref(walk->last_basis);
    node->status = walk_status(walk);
    if (node->status == STATUS_INFEASIBLE)
        return basis;
    g_assert(basis_is_feasible(basis) && !basis_uses_artificials(basis));
    node->point = basis_point(basis);
    node->basis = equality_form_name_basis(form, basis->basic);
    find_bound(node, problem);
    g_assert(!node->parent || !beats_parent(node, problem));
    if (node->status == STATUS_UNBOUNDED) {
        node->ray = basis_edge(basis, ending->entering);
        vector_make_primitive(node->ray);
    }
    return basis;
}

bool node_has_decided(const Node *node, int union_index)
{
    for (; node->parent; node = node->parent)
        if (node->split.is_union && node->split.index == union_index)
            return true;
    return false;
}

bool node_can_split(const Node *node, const Problem *problem, Split split)
{
    if (!split.is_union)
        return split.index < node->point->length && problem_is_integer(problem, split.index) &&
               !rational_is_integer(node->point->at[split.index]);
    if (split.index >= (int)problem->unions->len)
        return false;
    return node->ray ? !node_has_decided(node, split.index)
                     : !problem_union_holds(problem, split.index, node->point);
}

GArray *node_splits(const Node *node, const Problem *problem)
{
    g_assert(node->point);
    const int n_unions = (int)problem->unions->len;
    GArray *splits = g_array_new(FALSE, FALSE, sizeof(Split));
    for (int k = 0; k < n_unions + problem_n_variables(problem); k++) {
        const Split split = {k < n_unions, k < n_unions ? k : k - n_unions};
        if (node_can_split(node, problem, split))
            g_array_append_val(splits, split);
    }
    return splits;
}
