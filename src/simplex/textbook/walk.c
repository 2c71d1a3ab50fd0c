#include "simplex/textbook/walk.h"

static int *copy_basic(const EqualityForm *form, const int *basic)
{
    int *copy = g_new(int, form->n_equations + 1);
    for (int row = 0; row < form->n_equations; row++)
        copy[row] = basic[row];
    return copy;
}

Walk *walk_new(const EqualityForm *form, const int *first_basis)
{
    Walk *walk = g_atomic_rc_box_new(Walk);
    *walk = (Walk){equality_form_ref(form), copy_basic(form, first_basis),
                   g_array_new(FALSE, FALSE, sizeof(Step))};
    return walk;
}

Walk *walk_ref(const Walk *walk)
{
    return g_atomic_rc_box_acquire((Walk *)walk);
}

static void walk_clear(void *data)
{
    Walk *walk = data;
    equality_form_unref(walk->form);
    g_free(walk->first_basis);
    g_array_unref(walk->steps);
    vector_free(walk->stand_in_costs);
    g_clear_pointer(&walk->last_basis, basis_unref);
}

void walk_unref(Walk *walk)
{
    g_atomic_rc_box_release_full(walk, walk_clear);
}

int step_n_columns(const Step *step, const Basis *basis)
{
    const bool has_artificials =
        step->phase == PHASE_ONE || step->phase == PHASE_BIG_M ||
        (step->row != NONE && equality_form_is_artificial(basis->form, basis->basic[step->row]));
    return has_artificials ? basis->form->n_columns : basis->form->n_real;
}

const Vector *walk_costs(const Walk *walk, Phase phase)
{
    if (phase == PHASE_DUAL_ONE)
        return walk->stand_in_costs;
    return phase == PHASE_ONE ? walk->form->penalties : walk->form->costs;
}

int walk_pivots_before(const Walk *walk, int index)
{
    int count = 0;
    for (int k = 0; k < index; k++)
        count += step_is_pivot(walk_step(walk, k));
    return count;
}

static void replay(int *basic, const Step *step)
{
    if (step_is_pivot(step))
        basic[step->row] = step->entering;
}

int *walk_basic_at(const Walk *walk, int index)
{
    g_assert(index >= 0 && index <= walk_length(walk));
    int *basic = copy_basic(walk->form, walk->first_basis);
    for (int k = 0; k < index; k++)
        replay(basic, walk_step(walk, k));
    return basic;
}

Basis *walk_basis_at(const Walk *walk, int index)
{
    if (walk->last_basis && index == walk_length(walk) - 1)
        return basis_ref(walk->last_basis);
    g_autofree int *basic = walk_basic_at(walk, index);
    return basis_new(walk->form, basic, NULL);
}

GPtrArray *walk_points(const Walk *walk, int n_steps, const Progress *progress)
{
    g_assert(n_steps >= 0 && n_steps <= walk_length(walk));
    g_autoptr(GPtrArray) points = vector_list_new();
    g_autofree int *basic = copy_basic(walk->form, walk->first_basis);
    for (int k = 0; k < n_steps; k++) {
        g_autoptr(Basis) basis = basis_new(walk->form, basic, progress);
        if (!basis || progress_is_cancelled(progress))
            return NULL;
        g_ptr_array_add(points, basis_point(basis));
        replay(basic, walk_step(walk, k));
    }
    return g_steal_pointer(&points);
}
