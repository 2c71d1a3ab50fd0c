#include "draw/snap.h"

void snap_step(mpq_ptr step, double least)
{
    least = isnormal(least) ? least : 1;
    const double exponent = floor(log10(least));
    const double tenths = 10 * least / pow(10, exponent);
    const unsigned long choices[] = {10, 20, 50, 100};
    size_t k = 0;
    while (k + 1 < G_N_ELEMENTS(choices) && (double)choices[k] < tenths * (1 - 1e-9))
        k++;
    rational_set_power_of_ten(step, (long)exponent - 1);
    mpz_mul_ui(mpq_numref(step), mpq_numref(step), choices[k]);
    mpq_canonicalize(step);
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

const char *snap_tick_text(Typeset *set, mpq_srcptr value, mpq_srcptr step)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    const int exponent = (int)floor(log10(mpq_get_d(step)) + 1e-9);
    const bool is_long = exponent > 6 || exponent < -6;
    g_auto(mpq_t) shown = RATIONAL_ZERO;
    rational_set_power_of_ten(shown, is_long ? -exponent : 0);
    mpq_mul(shown, shown, value);
    GString *text = g_string_new(typeset_take(set, rational_to_decimal(shown, 8)));
    if (is_long) {
        g_string_append(text, exponent < 0 ? "·10⁻" : "·10");
        for (const char *digit = typeset_printf(set, "%d", ABS(exponent)); *digit; digit++)
            g_string_append(text, raised[*digit - '0']);
    }
    g_string_replace(text, "-", "−", 1);
    return typeset_take(set, g_string_free(text, FALSE));
}
