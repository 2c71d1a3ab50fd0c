#include "lenses/integer/cutting.h"

static void round_free(void *data)
{
    Round *round = data;
    g_clear_pointer(&round->optimum, walk_unref);
    vector_free(round->point);
    g_clear_pointer(&round->cut, cut_free);
    g_clear_pointer(&round->repair, walk_unref);
    g_clear_pointer(&round->points, g_ptr_array_unref);
    g_free(round);
}

static Cut *choose_cut(const Basis *basis, int wanted)
{
    Cut *cut = NULL;
    if (wanted != NONE && wanted < basis->form->n_real && basis->row_of[wanted] != NONE)
        cut = cut_new(basis, basis->row_of[wanted]);
    for (int j = 0; j < basis->form->n_real && !cut; j++)
        if (basis->row_of[j] != NONE)
            cut = cut_new(basis, basis->row_of[j]);
    return cut;
}

static bool is_too_long(const Constraint *cut)
{
    size_t digits = mpz_sizeinbase(mpq_numref(cut->rhs), 10);
    for (int k = 0; k < cut->terms->length; k++)
        digits = MAX(digits, mpz_sizeinbase(mpq_numref(cut->terms->entries[k].value), 10));
    return digits > LIMIT_CUT_DIGITS;
}

/* Exactly, since every tableau on the way is shown. */
static Walk *pivot_from(const Problem *problem, const Basis *basis, Progress *progress)
{
    g_autoptr(EqualityForm) form = equality_form_new_with_artificials(problem);
    g_autofree int *start = basis_carry(basis, form);
    const WalkOptions options = {
        .method = METHOD_DUAL, .arithmetic = ARITHMETIC_EXACT, .must_finish = true, .start = start};
    return simplex_walk(form, &options, progress);
}

static Walk *add_cut(const Basis *basis, Constraint *cut, int number, Progress *progress)
{
    g_autoptr(Problem) longer = problem_copy(basis->form->problem);
    cut->name = g_strdup_printf("cut%d", number);
    cut->colour = problem_next_colour(longer);
    problem_add_constraint(longer, constraint_copy(cut));
    return pivot_from(longer, basis, progress);
}

/* Returns whether there is to be another round. */
static bool play_round(Cutting *cutting, const Basis *corner, int source, Progress *progress)
{
    Round *round = g_new0(Round, 1);
    g_ptr_array_add(cutting->rounds, round);
    round->optimum = pivot_from(corner->form->problem, corner, progress);
    if (!round->optimum)
        return false;
    g_assert(walk_status(round->optimum) == STATUS_OPTIMAL);
    g_autoptr(Basis) basis = basis_ref(round->optimum->last_basis);
    round->point = basis_point(basis);
    cutting->end = CUTTING_INTEGRAL;
    if (problem_is_integral_at(cutting->problem, round->point))
        return false;

    g_autoptr(Cut) cut = choose_cut(basis, source);
    if (!cut || is_too_long(cut->constraint) || cutting->rounds->len > LIMIT_CUTS) {
        cutting->end = !cut                           ? CUTTING_NO_ROW
                       : is_too_long(cut->constraint) ? CUTTING_TOO_LONG
                                                      : CUTTING_TOO_MANY;
        return false;
    }
    g_assert(!constraint_holds(cut->constraint, round->point));
    round->cut = g_steal_pointer(&cut);
    round->repair = add_cut(basis, round->cut->constraint, (int)cutting->rounds->len, progress);
    round->points =
        round->repair ? walk_points(round->repair, walk_length(round->repair), progress) : NULL;
    g_assert(!round->repair || walk_status(round->repair) != STATUS_UNBOUNDED);
    cutting->end = CUTTING_INFEASIBLE;
    return round->points && walk_status(round->repair) == STATUS_OPTIMAL;
}

Cutting *cutting_new(const Problem *problem, const GArray *sources, Progress *progress)
{
    g_autoptr(Cutting) cutting = g_new0(Cutting, 1);
    cutting->scaled = g_array_new(FALSE, FALSE, sizeof(int));
    cutting->problem = problem_scale_for_cuts(problem, cutting->scaled);
    cutting->rounds = g_ptr_array_new_with_free_func(round_free);
    g_autoptr(Solution) relaxed = solution_new(cutting->problem, progress, NULL);
    if (!relaxed)
        return NULL;
    cutting->end = relaxed->status == STATUS_INFEASIBLE ? CUTTING_INFEASIBLE : CUTTING_NO_OPTIMUM;

    g_autoptr(Basis) corner = g_steal_pointer(&relaxed->basis);
    for (guint k = 0;
         corner &&
         play_round(cutting, corner,
                    sources && k < sources->len ? g_array_index(sources, int, k) : NONE, progress);
         k++) {
        basis_unref(corner);
        corner = walk_last_corner(cutting_round(cutting, (int)k)->repair, progress);
    }
    return progress_is_cancelled(progress) ? NULL : g_steal_pointer(&cutting);
}

void cutting_free(Cutting *cutting)
{
    g_ptr_array_unref(cutting->rounds);
    g_array_unref(cutting->scaled);
    problem_unref(cutting->problem);
    g_free(cutting);
}

GArray *cutting_frames(const Cutting *cutting)
{
    GArray *frames = g_array_new(FALSE, FALSE, sizeof(Frame));
    for (int k = 0; k < (int)cutting->rounds->len; k++) {
        const Walk *repair = cutting_round(cutting, k)->repair;
        const Frame opening[] = {{k, STAGE_SOURCE, 0}, {k, STAGE_CUT, 0}};
        g_array_append_vals(frames, opening, repair ? 2 : 1);
        for (Frame frame = {k, STAGE_PIVOT, 0}; repair && frame.step < walk_length(repair);
             frame.step++)
            if (walk_step(repair, frame.step)->move != MOVE_OPTIMAL)
                g_array_append_val(frames, frame);
    }
    return frames;
}
