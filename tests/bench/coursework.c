#include "bench/coursework.h"

#include <math.h>
#include <stdbool.h>

typedef struct {
    GRand *random;
    GString *objective;
    GString *rows;
    GString *binaries;
} Draft;

typedef struct {
    int x;
    int y;
} City;

/* From low to high, both included. */
static int draw(const Draft *draft, int low, int high)
{
    return g_rand_int_range(draft->random, low, high + 1);
}

/* A variable's name is a letter and a number. Those with x and y are binary. */
static void add_term(const Draft *draft, int factor, char letter, int number)
{
    g_string_append_printf(draft->rows, " %+d %c%d", factor, letter, number);
}

static void end_row(const Draft *draft, const char *relation, int rhs)
{
    g_string_append_printf(draft->rows, " %s %d\n", relation, rhs);
}

static void declare(const Draft *draft, int cost, char letter, int number)
{
    g_string_append_printf(draft->objective, " %+d %c%d\n", cost, letter, number);
    if (letter == 'x' || letter == 'y')
        g_string_append_printf(draft->binaries, " %c%d\n", letter, number);
}

/* Of so many variables, a stride apart. */
static void add_sum(const Draft *draft, char letter, int first, int stride, int count)
{
    for (int k = 0; k < count; k++)
        add_term(draft, 1, letter, first + k * stride);
}

static void make_facility(const Draft *draft)
{
    const int n_sites = 15;
    const int n_customers = 50;
    for (int i = 0; i < n_sites; i++)
        declare(draft, draw(draft, 100, 300), 'y', i);
    for (int j = 0; j < n_customers; j++) {
        add_sum(draft, 's', j * n_sites, 1, n_sites);
        end_row(draft, "=", 1);
    }
    for (int k = 0; k < n_sites * n_customers; k++) {
        declare(draft, draw(draft, 5, 100), 's', k);
        add_term(draft, 1, 's', k);
        add_term(draft, -1, 'y', k % n_sites);
        end_row(draft, "<=", 0);
    }
}

static void make_cover(const Draft *draft)
{
    const int n_sets = 300;
    for (int j = 0; j < n_sets; j++)
        declare(draft, draw(draft, 1, 20), 'x', j);
    for (int i = 0; i < 200; i++) {
        for (int j = 0, wanted = 25; j < n_sets; j++) {
            if (draw(draft, 1, n_sets - j) <= wanted) {
                add_term(draft, 1, 'x', j);
                wanted--;
            }
        }
        end_row(draft, ">=", 1);
    }
}

static void make_packing(const Draft *draft)
{
    enum {
        N_ITEMS = 10,
        N_BINS = 6
    };
    int sizes[N_ITEMS];
    for (int i = 0; i < N_ITEMS; i++) {
        sizes[i] = draw(draft, 20, 60);
        add_sum(draft, 'x', i * N_BINS, 1, N_BINS);
        end_row(draft, "=", 1);
    }
    for (int bin = 0; bin < N_BINS; bin++) {
        declare(draft, 1, 'y', bin);
        for (int i = 0; i < N_ITEMS; i++) {
            declare(draft, 0, 'x', i * N_BINS + bin);
            add_term(draft, sizes[i], 'x', i * N_BINS + bin);
        }
        add_term(draft, -100, 'y', bin);
        end_row(draft, "<=", 0);
    }
}

static void shuffle(const Draft *draft, int *order, int count)
{
    for (int k = 0; k < count; k++) {
        const int other = draw(draft, 0, k);
        order[k] = other == k ? k : order[other];
        order[other] = k;
    }
}

/* Task k is that of job k / SIZE on machine k % SIZE. */
static void make_job_shop(const Draft *draft)
{
    enum {
        SIZE = 6,
        N_TASKS = SIZE * SIZE
    };
    int lengths[N_TASKS];
    int total = 0;
    declare(draft, 1, 's', N_TASKS);
    for (int job = 0; job < SIZE; job++) {
        int route[SIZE];
        shuffle(draft, route, SIZE);
        for (int k = 0; k < SIZE; k++) {
            const int task = job * SIZE + route[k];
            total += lengths[task] = draw(draft, 1, 9);
            add_term(draft, 1, 's', k + 1 < SIZE ? job * SIZE + route[k + 1] : N_TASKS);
            add_term(draft, -1, 's', task);
            end_row(draft, ">=", lengths[task]);
        }
    }
    for (int a = 0; a < N_TASKS; a++) {
        for (int b = a + SIZE; b < N_TASKS; b += SIZE) {
            declare(draft, 0, 'y', a * N_TASKS + b);
            for (int sign = 1; sign >= -1; sign -= 2) {
                add_term(draft, sign, 's', b);
                add_term(draft, -sign, 's', a);
                add_term(draft, -sign * total, 'y', a * N_TASKS + b);
                end_row(draft, ">=", sign > 0 ? lengths[a] - total : lengths[b]);
            }
        }
    }
}

/* Of the arcs into a stop, or out of it, each with that factor. */
static void add_arcs(const Draft *draft, int n_stops, int van, int stop, bool is_into, int factor)
{
    for (int other = 0; other < n_stops; other++)
        if (other != stop)
            add_term(draft, factor, 'x',
                     (van * n_stops + (is_into ? other : stop)) * n_stops +
                         (is_into ? stop : other));
}

/* The arcs of each van, and the rows of Miller, Tucker and Zemlin against subtours. */
static void add_roads(const Draft *draft, int n_stops, int n_vans, int big)
{
    g_autofree City *cities = g_new0(City, n_stops);
    for (int i = 0; i < n_stops; i++)
        cities[i] = (City){draw(draft, 0, 100), draw(draft, 0, 100)};
    for (int arc = 0; arc < n_stops * n_stops; arc++) {
        const int from = arc / n_stops;
        const int to = arc % n_stops;
        const double length = hypot(cities[from].x - cities[to].x, cities[from].y - cities[to].y);
        for (int van = 0; van < n_vans && from != to; van++)
            declare(draft, (int)lround(length), 'x', van * n_stops * n_stops + arc);
        if (from == 0 || to == 0 || from == to)
            continue;
        for (int van = 0; van < n_vans; van++)
            add_term(draft, big, 'x', van * n_stops * n_stops + arc);
        add_term(draft, 1, 'u', from);
        add_term(draft, -1, 'u', to);
        end_row(draft, "<=", big - 1);
    }
}

static void make_tour(const Draft *draft)
{
    const int n_stops = 12;
    add_roads(draft, n_stops, 1, n_stops);
    for (int k = 0; k < 2 * n_stops; k++) {
        add_arcs(draft, n_stops, 0, k / 2, k % 2, 1);
        end_row(draft, "=", 1);
    }
}

static void make_routing(const Draft *draft)
{
    enum {
        N_STOPS = 8,
        N_VANS = 2
    };
    int demands[N_STOPS] = {0};
    int total = 0;
    add_roads(draft, N_STOPS, N_VANS, 1000);
    for (int stop = 1; stop < N_STOPS; stop++) {
        total += demands[stop] = draw(draft, 5, 30);
        for (int van = 0; van < N_VANS; van++)
            add_arcs(draft, N_STOPS, van, stop, true, 1);
        end_row(draft, "=", 1);
    }
    for (int van = 0; van < N_VANS; van++) {
        for (int stop = 0; stop < N_STOPS; stop++) {
            add_arcs(draft, N_STOPS, van, stop, true, 1);
            add_arcs(draft, N_STOPS, van, stop, false, -1);
            end_row(draft, "=", 0);
        }
        add_arcs(draft, N_STOPS, van, 0, false, 1);
        end_row(draft, "<=", 1);
        for (int stop = 1; stop < N_STOPS; stop++)
            add_arcs(draft, N_STOPS, van, stop, true, demands[stop]);
        end_row(draft, "<=", total * 3 / 5);
    }
}

static void make_knapsack(const Draft *draft)
{
    int total = 0;
    for (int j = 0; j < 1000; j++) {
        const int weight = draw(draft, 10, 1000);
        declare(draft, -draw(draft, 10, 1000), 'x', j);
        add_term(draft, weight, 'x', j);
        total += weight;
    }
    end_row(draft, "<=", total / 2);
}

static void make_lots(const Draft *draft)
{
    const int n_periods = 24;
    int total = 0;
    for (int t = 0; t < n_periods; t++) {
        const int demand = draw(draft, 20, 120);
        declare(draft, draw(draft, 200, 400), 'y', t);
        declare(draft, draw(draft, 3, 6), 'p', t);
        declare(draft, 1, 's', t);
        add_sum(draft, 's', t - 1, 1, t > 0);
        add_term(draft, 1, 'p', t);
        add_term(draft, -1, 's', t);
        end_row(draft, "=", demand);
        total += demand;
    }
    for (int t = 0; t < n_periods; t++) {
        add_term(draft, 1, 'p', t);
        add_term(draft, -total, 'y', t);
        end_row(draft, "<=", 0);
    }
}

static void make_queens(const Draft *draft)
{
    const int size = draw(draft, 10, 12);
    for (int k = 0; k < size * size; k++)
        declare(draft, -1, 'x', k);
    for (int k = 0; k < size; k++) {
        const int lines[][3] = {{k * size, 1, size},     {k, size, size},
                                {k, size + 1, size - k}, {k * size, size + 1, size - k},
                                {k, size - 1, k + 1},    {k * size + size - 1, size - 1, size - k}};
        for (size_t line = 0; line < G_N_ELEMENTS(lines); line++) {
            add_sum(draft, 'x', lines[line][0], lines[line][1], lines[line][2]);
            end_row(draft, "<=", 1);
        }
    }
}

/* The clues are from a grid of shifted rows, with its digits shuffled. */
static void make_sudoku(const Draft *draft)
{
    int digits[9];
    shuffle(draft, digits, 9);
    for (int k = 0; k < 729; k++)
        declare(draft, 0, 'x', k);
    for (int cell = 0; cell < 81; cell++) {
        const int a = cell / 9;
        const int b = cell % 9;
        const int lines[][2] = {{9 * cell, 1}, {81 * a + b, 9}, {cell, 81}};
        for (size_t line = 0; line < G_N_ELEMENTS(lines); line++) {
            add_sum(draft, 'x', lines[line][0], lines[line][1], 9);
            end_row(draft, "=", 1);
        }
        for (int row = 0; row < 3; row++)
            add_sum(draft, 'x', 81 * (a / 3 * 3 + row) + 27 * (a % 3) + b, 9, 3);
        end_row(draft, "=", 1);
        if (draw(draft, 1, 81) <= 32) {
            add_term(draft, 1, 'x', 9 * cell + digits[(3 * a + a / 3 + b) % 9]);
            end_row(draft, "=", 1);
        }
    }
}

static const struct {
    const char *name;
    void (*make)(const Draft *draft);
} kinds[N_COURSEWORK_KINDS] = {
    {"facility", make_facility}, {"cover", make_cover},   {"packing", make_packing},
    {"job-shop", make_job_shop}, {"tour", make_tour},     {"knapsack", make_knapsack},
    {"lots", make_lots},         {"queens", make_queens}, {"sudoku", make_sudoku},
    {"routing", make_routing},
};

const char *coursework_name(int kind)
{
    return kinds[kind].name;
}

char *coursework_text(int kind, guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(GString) objective = g_string_new(NULL);
    g_autoptr(GString) rows = g_string_new(NULL);
    g_autoptr(GString) binaries = g_string_new(NULL);
    kinds[kind].make(&(Draft){random, objective, rows, binaries});
    return g_strdup_printf("Minimize\n z:%sSubject To\n%sBinary\n%sEnd\n", objective->str,
                           rows->str, binaries->str);
}
