#include "scene/snap.h"

static void choose_step(mpq_ptr step, double least, bool has_quarters)
{
    least = isnormal(least) ? least : 1;
    const double exponent = floor(log10(least));
    const double tenths = 10 * least / pow(10, exponent);
    const unsigned long choices[] = {10, has_quarters && exponent == -1 ? 25 : 20, 50, 100};
    size_t k = 0;
    while (k + 1 < G_N_ELEMENTS(choices) && (double)choices[k] < tenths * (1 - 1e-9))
        k++;
    rational_set_power_of_ten(step, (long)exponent - 1);
    mpz_mul_ui(mpq_numref(step), mpq_numref(step), choices[k]);
    mpq_canonicalize(step);
}

void snap_step(mpq_ptr step, double least)
{
    choose_step(step, least, true);
}

void snap_tick_step(mpq_ptr step, double least)
{
    choose_step(step, least, false);
}

bool snap_value(mpq_ptr result, double value, double least)
{
    if (!isfinite(value))
        return false;
    g_auto(mpq_t) step = RATIONAL_ZERO;
    snap_step(step, least);
    mpq_set_d(result, value);
    rational_round(result, result, step);
    return true;
}

Vector *snap_point(const View *view, Point pixel, double pixels)
{
    const Point world = view_to_world(view, pixel);
    g_autoptr(Vector) point = vector_new(2);
    const bool is_finite = snap_value(point->at[0], world.x, pixels / view->scale.x) &&
                           snap_value(point->at[1], world.y, pixels / view->scale.y);
    return is_finite ? g_steal_pointer(&point) : NULL;
}
