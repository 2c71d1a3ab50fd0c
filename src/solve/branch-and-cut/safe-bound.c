#include "solve/branch-and-cut/safe-bound.h"

/* The least of rate × x, for a rate within its error and an x within its bounds. */
static double least_product(double rate, double error, Interval bounds)
{
    double least = INFINITY;
    for (int sign = -1; sign <= 1; sign += 2) {
        const double factor = rate + sign * error;
        const double product = factor == 0 ? 0 : factor * bounds.at[factor < 0];
        least = MIN(least, product);
    }
    return least;
}

void safe_bound_compute(SafeBound *bound, const Model *model, const Interval *bounds,
                        double *prices, bool are_whole)
{
    const double least_price = 1e-60;
    const double most_price = 1e60;
    const bool is_whole = are_whole && model->is_whole;
    const Matrix *rows = &model->by_row;
    double sum = 0;
    double size = 0;
    for (int j = 0; j < model->n_real; j++)
        bound->rates[j] = bound->errors[j] = 0;
    for (int i = 0; i <= model->n_rows; i++) {
        const double price = i < model->n_rows ? prices[i] : -bound->weight;
        if (i < model->n_rows) {
            const double term = price * model->rows[i].sides.at[price < 0];
            if (!(fabs(price) > least_price && fabs(price) < most_price) || isinf(term) ||
                !model_row_holds(&model->rows[i], bounds)) {
                prices[i] = 0;
                continue;
            }
            sum += term;
            size += fabs(term);
        }
        for (int k = rows->start[i]; k < rows->start[i + 1]; k++) {
            bound->rates[rows->index[k]] -= price * rows->value[k];
            bound->errors[rows->index[k]] += fabs(price * rows->value[k]);
        }
    }
    bool is_exact = is_whole;
    for (int j = 0; j < model->n_real; j++) {
        const int length = model->by_variable.start[j + 1] - model->by_variable.start[j];
        bound->errors[j] = rounding_error(is_whole, length, bound->errors[j]);
        const double term = least_product(bound->rates[j], bound->errors[j], bounds[j]);
        is_exact = is_exact && bound->errors[j] == 0;
        sum += term;
        size += fabs(term);
    }
    bound->least = isfinite(size)
                       ? sum - rounding_error(is_exact, model->n_rows + model->n_real, size)
                       : -INFINITY;
}

/* That of the first convergent of its continued fraction that is within the tolerance. */
static double denominator_of(double number, double tolerance, double most)
{
    double denominator = 1;
    double earlier = 0;
    for (double rest = number; denominator <= most;) {
        if (fabs(number * denominator - rint(number * denominator)) <= tolerance * denominator)
            break;
        rest = 1 / (rest - floor(rest));
        const double next = floor(rest) * denominator + earlier;
        earlier = denominator;
        denominator = next;
    }
    return denominator;
}

double clear_denominators(double *numbers, int count)
{
    const double most = 1e6;
    double common = 1;
    for (int k = 0; k < count && common <= most; k++)
        if (numbers[k] != 0)
            common *= denominator_of(common * numbers[k],
                                     common * 1e-10 * (1 + fabs(numbers[k]) / 100), most / common);
    if (!(common <= most))
        return 0;
    for (int k = 0; k < count; k++)
        numbers[k] = rint(common * numbers[k]);
    return common;
}
