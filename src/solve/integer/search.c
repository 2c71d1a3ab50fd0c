#include "solve/integer/search.h"

typedef struct {
    Search *search;
    const Problem *problem;
    const SearchOptions *options;
    Progress *progress;
    GSequence *open; /* in the order in which they are to be branched */
} Searcher;

static int compare_bounds(const Node *a, const Node *b)
{
    if (a->status != b->status)
        return a->status == STATUS_UNBOUNDED ? 1 : -1;
    return a->status == STATUS_UNBOUNDED ? 0 : rational_compare(a->reach, b->reach);
}

/* Ties go to the oldest node, so that a search in an endless region overlooks none for ever. */
static int compare_turns(const void *first, const void *second, void *data)
{
    const Node *a = first;
    const Node *b = second;
    const Searcher *searcher = data;
    int order = 0;
    if (searcher->options->order == ORDER_DEPTH)
        order = b->born - a->born;
    else if (searcher->options->order != ORDER_BREADTH)
        order = compare_bounds(b, a);
    if (order == 0 && searcher->options->order == ORDER_BEST_BOUND && !a->ray)
        order = problem_sense_sign(searcher->problem) * rational_compare(b->bound, a->bound);
    return order != 0 ? order : a->number - b->number;
}

static const Node *incumbent_of(const Searcher *searcher)
{
    const GPtrArray *incumbents = searcher->search->incumbents;
    return incumbents->len > 0 ? incumbents->pdata[incumbents->len - 1] : NULL;
}

static bool seeks_tie(const Searcher *searcher)
{
    return searcher->options->seeks_tie && searcher->search->tie != TIE_FOUND;
}

static bool is_hopeless(const Searcher *searcher, const Node *node)
{
    return incumbent_of(searcher) &&
           compare_bounds(node, incumbent_of(searcher)) < (seeks_tie(searcher) ? 0 : 1);
}

static void close_node(const Searcher *searcher, Node *node, Fate fate)
{
    g_assert(node->fate == FATE_OPEN && fate != FATE_OPEN);
    node->fate = fate;
    node->closed = search_last_step(searcher->search);
}

static void prune(Searcher *searcher)
{
    GSequenceIter *place = g_sequence_get_begin_iter(searcher->open);
    while (!g_sequence_iter_is_end(place)) {
        GSequenceIter *here = place;
        place = g_sequence_iter_next(place);
        if (is_hopeless(searcher, g_sequence_get(here))) {
            close_node(searcher, g_sequence_get(here), FATE_PRUNED);
            g_sequence_remove(here);
        }
    }
}

static void take_point(Searcher *searcher, Node *node)
{
    const Node *best = incumbent_of(searcher);
    const int order = best ? compare_bounds(node, best) : 1;
    if (order > 0) {
        g_assert(problem_accepts(searcher->problem, node->point));
        node->is_incumbent = true;
        g_ptr_array_add(searcher->search->incumbents, node);
        searcher->search->tie = TIE_UNKNOWN;
    } else if (order == 0 && vector_compare(node->point, best->point) != 0) {
        searcher->search->tie = TIE_FOUND;
    }
    if (order >= 0)
        prune(searcher);
}

/* Solves the node and settles its fate. An integral one stays open while it may hide a tie. */
static bool examine(Searcher *searcher, Node *node)
{
    node->number = (int)searcher->search->nodes->len;
    node->born = search_last_step(searcher->search);
    g_ptr_array_add(searcher->search->nodes, node);
    progress_count_node(searcher->progress);
    g_autoptr(Basis) basis =
        node_solve(node, searcher->problem, searcher->options->start, searcher->progress);
    if (!basis)
        return false;
    if (node->status == STATUS_INFEASIBLE) {
        close_node(searcher, node, FATE_INFEASIBLE);
        return true;
    }
    g_autoptr(GArray) splits = node_splits(node, searcher->problem);
    if (splits->len == 0)
        take_point(searcher, node);
    if (splits->len == 0 && (node->ray || is_hopeless(searcher, node) ||
                             basis_is_only_optimum(basis, searcher->progress)))
        close_node(searcher, node, FATE_INTEGRAL);
    else if (is_hopeless(searcher, node))
        close_node(searcher, node, FATE_PRUNED);
    else
        g_sequence_insert_sorted(searcher->open, node, compare_turns, searcher);
    return true;
}

static void take_from_open(Searcher *searcher, Node *node)
{
    g_sequence_remove(g_sequence_lookup(searcher->open, node, compare_turns, searcher));
}

/* A variable is divided between `below` and the next integer. */
static bool branch(Searcher *searcher, Node *node, Split split, mpq_srcptr below)
{
    const int n_ways = split.is_union ? problem_n_branches(searcher->problem, split.index) : 2;
    g_auto(mpq_t) limit = RATIONAL_ZERO;
    g_ptr_array_add(searcher->search->steps, node);
    take_from_open(searcher, node);
    for (int way = 0; way < n_ways; way++) {
        mpq_set_si(limit, way, 1);
        mpq_add(limit, limit, below);
        if (!examine(searcher, node_new_child(node, split, way, limit)))
            return false;
    }
    close_node(searcher, node, FATE_BRANCHED);
    return true;
}

/* For an integral node with other optima: a split that leaves its point less room. Returns false if
 * only continuous variables are left to differ. */
static bool split_for_tie(const Searcher *searcher, const Node *node, Split *split, mpq_ptr below)
{
    const Problem *problem = searcher->problem;
    for (*split = (Split){true, 0}; split->index < (int)problem->unions->len; split->index++)
        if (!node_has_decided(node, split->index))
            return true;
    g_autoptr(Problem) own = node_problem(node, problem);
    for (int side = -1; side <= 1; side += 2) {
        g_autofree bool *is_held = problem_held_variables(own, node->point, side);
        for (*split = (Split){false, 0}; split->index < node->point->length; split->index++) {
            if (is_held[split->index] || !problem_is_integer(problem, split->index))
                continue;
            mpq_set_si(below, MIN(side, 0), 1);
            mpq_add(below, below, node->point->at[split->index]);
            return true;
        }
    }
    return false;
}

static bool branch_at_point(Searcher *searcher, Node *node, Split split)
{
    g_auto(mpq_t) below = RATIONAL_ZERO;
    if (!split.is_union)
        rational_floor(below, node->point->at[split.index]);
    return branch(searcher, node, split, below);
}

/* Divides by the first union or variable, as a student would. */
static bool take_step(Searcher *searcher)
{
    Node *node = g_sequence_get(g_sequence_get_begin_iter(searcher->open));
    g_autoptr(GArray) splits = node_splits(node, searcher->problem);
    if (splits->len > 0)
        return branch_at_point(searcher, node, g_array_index(splits, Split, 0));
    g_auto(mpq_t) below = RATIONAL_ZERO;
    Split split;
    if (split_for_tie(searcher, node, &split, below))
        return branch(searcher, node, split, below);
    searcher->search->tie = TIE_FOUND;
    prune(searcher);
    return true;
}

static bool is_over(const Searcher *searcher)
{
    return g_sequence_is_empty(searcher->open) ||
           (incumbent_of(searcher) && incumbent_of(searcher)->ray) ||
           (int)searcher->search->nodes->len >= searcher->options->node_limit;
}

static bool follow_choices(Searcher *searcher)
{
    const GArray *choices = searcher->options->choices;
    const GPtrArray *nodes = searcher->search->nodes;
    for (guint k = 0; choices && k < choices->len && !is_over(searcher); k++) {
        const Branching choice = g_array_index(choices, Branching, k);
        Node *node = choice.node < (int)nodes->len ? nodes->pdata[choice.node] : NULL;
        if (!node || node->fate != FATE_OPEN ||
            !node_can_split(node, searcher->problem, choice.split))
            break;
        if (!branch_at_point(searcher, node, choice.split))
            return false;
    }
    return true;
}

/* With nodes left open, the incumbent is optimal only if they could at best tie with it. */
static void conclude(const Searcher *searcher)
{
    Search *search = searcher->search;
    const Node *best = incumbent_of(searcher);
    const Node *hope = search_best_bound_at(search, search_last_step(search));
    if (best && best->ray)
        search->finding = FINDING_UNBOUNDED;
    else if (hope == best)
        search->finding = best ? FINDING_OPTIMAL : FINDING_INFEASIBLE;
    else
        search->finding = is_over(searcher) ? FINDING_LIMIT : FINDING_OPEN;
    if (search->finding == FINDING_OPTIMAL && seeks_tie(searcher) &&
        g_sequence_is_empty(searcher->open))
        search->tie = TIE_NONE;
}

Search *search_new(const Problem *problem, const SearchOptions *options, Progress *progress)
{
    g_autoptr(Search) search = g_new0(Search, 1);
    *search = (Search){.problem = problem_ref(problem),
                       .node_limit = options->node_limit,
                       .nodes = g_ptr_array_new_with_free_func((GDestroyNotify)node_free),
                       .steps = g_ptr_array_new(),
                       .incumbents = g_ptr_array_new()};
    g_autoptr(GSequence) open = g_sequence_new(NULL);
    Searcher searcher = {search, problem, options, progress, open};
    g_ptr_array_add(search->steps, NULL);
    bool goes_on = examine(&searcher, node_new_root()) && follow_choices(&searcher);
    while (goes_on && options->order != ORDER_CHOSEN && !is_over(&searcher))
        goes_on = take_step(&searcher);
    if (progress_is_cancelled(progress))
        return NULL;
    conclude(&searcher);
    return g_steal_pointer(&search);
}

void search_free(Search *search)
{
    g_ptr_array_unref(search->incumbents);
    g_ptr_array_unref(search->steps);
    g_ptr_array_unref(search->nodes);
    problem_unref(search->problem);
    g_free(search);
}

GPtrArray *search_outline(const Search *search)
{
    const int count = (int)search->nodes->len;
    g_autofree int *sizes = g_new0(int, count);
    g_autofree int *next_place = g_new0(int, count);
    for (int k = count - 1; k > 0; k--)
        sizes[search_node(search, k)->parent->number] += ++sizes[k];
    GPtrArray *outline = g_ptr_array_new();
    g_ptr_array_set_size(outline, count);
    for (int k = 0; k < count; k++) {
        const Node *node = search_node(search, k);
        const int place = node->parent ? next_place[node->parent->number] : 0;
        outline->pdata[place] = search->nodes->pdata[k];
        next_place[k] = place + 1;
        if (node->parent)
            next_place[node->parent->number] += sizes[k];
    }
    return outline;
}

const Node *search_incumbent_at(const Search *search, int step)
{
    for (guint k = search->incumbents->len; k-- > 0;)
        if (((const Node *)search->incumbents->pdata[k])->born <= step)
            return search->incumbents->pdata[k];
    return NULL;
}

const Node *search_best_bound_at(const Search *search, int step)
{
    const Node *incumbent = search_incumbent_at(search, step);
    const Node *best = incumbent;
    const int sense = problem_sense_sign(search->problem);
    for (int k = 0; k < (int)search->nodes->len && search_node(search, k)->born <= step; k++) {
        const Node *node = search_node(search, k);
        if (node_fate_at(node, step) != FATE_OPEN)
            continue;
        const int order = best ? compare_bounds(node, best) : 1;
        if (order > 0 || (order == 0 && best != incumbent &&
                          rational_compare(node->bound, best->bound) == sense))
            best = node;
    }
    return best;
}

Standing *search_standing(const Search *search, const Problem *problem)
{
    const Node *best = search_incumbent(search);
    const Node *hope = search_best_bound_at(search, search_last_step(search));
    Standing *standing = standing_new(problem, search->node_limit);
    standing->finding = search->finding;
    standing->tie = search->tie;
    standing->n_nodes = (int)search->nodes->len;
    if (best)
        standing_set_point(standing, best->point, best->ray);
    level_set(&standing->bound, hope ? hope->status : STATUS_INFEASIBLE, hope ? hope->bound : NULL);
    return standing;
}
