#include "lenses/sensitivity/sweep.h"

#include "solve/solution.h"

#include <string.h>

/* Takes the span. The basis may be NULL. */
static Piece *piece_new(Status status, Range *span, const Basis *basis)
{
    Piece *piece = g_new(Piece, 1);
    *piece = (Piece){
        status,         span,
        FRACTION_UNSET, basis ? basis_columns(basis) : g_array_new(FALSE, FALSE, sizeof(int)),
        NULL,           {FRACTION_UNSET, FRACTION_UNSET, FRACTION_UNSET}};
    return piece;
}

static void piece_free(void *data)
{
    Piece *piece = data;
    range_free(piece->span);
    fraction_clear(&piece->objective);
    for (int axis = 0; axis < 3; axis++)
        fraction_clear(&piece->coordinates[axis]);
    g_array_unref(piece->columns);
    g_free(piece->basic);
    g_free(piece);
}

static void stretch_free(void *data)
{
    range_free(((Stretch *)data)->span);
    g_free(data);
}

/* The piece that sets out from the place. */
static Piece *piece_from(const ThetaTableau *tableau, Verdict verdict, Beside place, Axes axes)
{
    const Basis *basis = tableau->basis;
    Range *span = parametric_range(tableau, verdict, place);
    g_assert(range_contains(span, place));
    limit_place(&span->ends[place.side > 0 ? END_LOW : END_HIGH], place.theta,
                !range_has(span, place.theta));
    Piece *piece = piece_new(verdict.status, span, basis);
    piece->basic = g_new(int, basis->form->n_equations + 1);
    for (int row = 0; row < basis->form->n_equations; row++)
        piece->basic[row] = basis->basic[row];
    theta_tableau_objective(&piece->objective, tableau);
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    for (int axis = 0; axis < 3; axis++) {
        if (axes.of[axis] == NONE)
            fraction_set_constant(&piece->coordinates[axis], zero);
        else
            theta_tableau_variable(&piece->coordinates[axis], tableau, axes.of[axis]);
    }
    return piece;
}

static bool pivot_outward(Sweep *sweep, const Family *family, const int *basic, Beside place,
                          Progress *progress)
{
    g_autoptr(ThetaTableau) tableau = theta_tableau_new(family, basic, progress);
    while (tableau) {
        const Verdict verdict = parametric_settle(&tableau, place, progress);
        if (!tableau)
            break;
        Piece *piece = piece_from(tableau, verdict, place, sweep->axes);
        g_ptr_array_insert(sweep->pieces, place.side > 0 ? -1 : 0, piece);
        const Limit *far = &piece->span->ends[place.side > 0 ? END_HIGH : END_LOW];
        if (!limit_is_finite(far))
            return true;
        place.theta = far->theta;
    }
    return false;
}

static Piece *solve_alone(const Change *change, mpq_srcptr theta, Progress *progress)
{
    g_autoptr(Problem) problem = change_apply(change, theta);
    g_autoptr(Solution) solution = solution_new(problem, progress, NULL);
    if (!solution)
        return NULL;
    Piece *piece = piece_new(solution->status, range_new(), solution->basis);
    limit_place(&piece->span->ends[END_LOW], theta, false);
    limit_place(&piece->span->ends[END_HIGH], theta, false);
    fraction_set_constant(&piece->objective, solution->objective);
    return piece;
}

static bool have_same_basis(const Piece *a, const Piece *b)
{
    return a->status == b->status && a->columns->len == b->columns->len &&
           (a->columns->len == 0 ||
            memcmp(a->columns->data, b->columns->data, a->columns->len * sizeof(int)) == 0);
}

/* Joins the two halves of the piece that the sweep set out from, and fills each gap of one θ. */
static bool close_seams(Sweep *sweep, const Change *change, Progress *progress)
{
    for (guint k = sweep->pieces->len - 1; k > 0; k--) {
        const Piece *before = sweep->pieces->pdata[k - 1];
        const Piece *after = sweep->pieces->pdata[k];
        Limit *seam = &before->span->ends[END_HIGH];
        const int n_open = seam->is_open + after->span->ends[END_LOW].is_open;
        if (n_open == 0 && have_same_basis(before, after)) {
            limit_copy(seam, &after->span->ends[END_HIGH]);
            g_ptr_array_remove_index(sweep->pieces, k);
        } else if (n_open == 2) {
            Piece *lone = solve_alone(change, seam->theta, progress);
            if (!lone)
                return false;
            g_ptr_array_insert(sweep->pieces, (int)k, lone);
        }
    }
    return true;
}

static bool passes_through(const Piece *piece, const Piece *lone)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    return range_is_point(lone->span) &&
           fraction_value(value, &piece->objective, lone->span->ends[END_LOW].theta) &&
           mpq_equal(value, lone->objective.above.constant);
}

static bool continues(const Piece *before, const Piece *after)
{
    return before->status == after->status &&
           (after->status != STATUS_OPTIMAL ||
            fraction_equal(&before->objective, &after->objective) ||
            passes_through(before, after) || passes_through(after, before));
}

/* Whether they share an end, which at least one includes. */
static bool are_neighbours(const Piece *before, const Piece *after)
{
    const Limit *high = &before->span->ends[END_HIGH];
    const Limit *low = &after->span->ends[END_LOW];
    return limit_is_finite(high) && limit_is_finite(low) && mpq_equal(high->theta, low->theta) &&
           !(high->is_open && low->is_open);
}

static void gather_stretches(Sweep *sweep)
{
    Stretch *stretch = NULL;
    for (int k = 0; k < (int)sweep->pieces->len; k++) {
        const Piece *piece = sweep_piece(sweep, k);
        g_assert(k == 0 || are_neighbours(sweep_piece(sweep, k - 1), piece));
        if (!stretch || !continues(stretch->typical, piece)) {
            stretch = g_new(Stretch, 1);
            *stretch = (Stretch){range_copy(piece->span), piece, k, k};
            g_ptr_array_add(sweep->stretches, stretch);
        }
        if (range_is_point(stretch->typical->span))
            stretch->typical = piece;
        limit_copy(&stretch->span->ends[END_HIGH], &piece->span->ends[END_HIGH]);
        stretch->last = k;
    }
}

Sweep *sweep_new(const Change *change, const Family *family, const int *basic, mpq_srcptr start,
                 Axes axes, Progress *progress)
{
    g_autoptr(Sweep) sweep = g_new(Sweep, 1);
    *sweep = (Sweep){g_ptr_array_new_with_free_func(piece_free),
                     g_ptr_array_new_with_free_func(stretch_free), axes};
    if (!pivot_outward(sweep, family, basic, (Beside){start, -1}, progress) ||
        !pivot_outward(sweep, family, basic, (Beside){start, 1}, progress) ||
        !close_seams(sweep, change, progress))
        return NULL;
    g_assert(!limit_is_finite(&sweep_piece(sweep, 0)->span->ends[END_LOW]));
    gather_stretches(sweep);
    return g_steal_pointer(&sweep);
}

void sweep_free(Sweep *sweep)
{
    g_ptr_array_unref(sweep->stretches);
    g_ptr_array_unref(sweep->pieces);
    g_free(sweep);
}

int sweep_find_piece(const Sweep *sweep, Beside place)
{
    int index = 0;
    while (range_is_passed(sweep_piece(sweep, index)->span, END_HIGH, place))
        index++;
    return index;
}

const Stretch *sweep_find_stretch(const Sweep *sweep, Beside place)
{
    const int piece = sweep_find_piece(sweep, place);
    int index = 0;
    while (sweep_stretch(sweep, index)->last < piece)
        index++;
    return sweep_stretch(sweep, index);
}

Vector *sweep_breakpoints(const Sweep *sweep)
{
    g_autoptr(Sparse) found = sparse_new();
    for (int k = 1; k < (int)sweep->pieces->len; k++) {
        const Piece *piece = sweep_piece(sweep, k);
        mpq_srcptr theta = piece->span->ends[END_LOW].theta;
        const bool matters =
            piece->status == STATUS_OPTIMAL || piece->status != sweep_piece(sweep, k - 1)->status;
        if (matters &&
            (found->length == 0 || !mpq_equal(found->entries[found->length - 1].value, theta)))
            mpq_set(sparse_append(found, found->length), theta);
    }
    return sparse_to_vector(found, found->length);
}
