#include "linalg/peeling.h"

/* Rows or columns, seen as the two sides of the bipartite graph of B's entries. */
typedef struct {
    int *start; /* line i's neighbours are neighbours[start[i]] up to neighbours[start[i + 1]] */
    int *neighbours;
    int *degree; /* neighbours that are left; NONE once the line itself is peeled */
} Lines;

static void lines_clear(Lines *lines)
{
    g_free(lines->start);
    g_free(lines->neighbours);
    g_free(lines->degree);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Lines, lines_clear)

static void lines_allocate(Lines *lines, int size)
{
    lines->start = g_new0(int, size + 1);
    for (int i = 0; i < size; i++) {
        lines->start[i + 1] = lines->start[i] + lines->degree[i];
        lines->degree[i] = 0;
    }
    lines->neighbours = g_new0(int, lines->start[size] + 1);
}

static void lines_link(Lines *lines, int line, int neighbour)
{
    lines->neighbours[lines->start[line] + lines->degree[line]++] = neighbour;
}

static void build_graph(int size, const int *start, const int *index, Lines *rows, Lines *columns)
{
    rows->degree = g_new0(int, size + 1);
    columns->degree = g_new0(int, size + 1);
    for (int p = 0; p < size; p++) {
        columns->degree[p] = start[p + 1] - start[p];
        for (int k = start[p]; k < start[p + 1]; k++)
            rows->degree[index[k]]++;
    }
    lines_allocate(rows, size);
    lines_allocate(columns, size);
    for (int p = 0; p < size; p++) {
        for (int k = start[p]; k < start[p + 1]; k++) {
            lines_link(columns, p, index[k]);
            lines_link(rows, index[k], p);
        }
    }
}

/* Peels every line that has one entry, or comes to have one. Writes each line to peeled and the
 * crossing line to partners, and returns their number. */
static int peel(Lines *lines, Lines *crossing, int size, int *peeled, int *partners)
{
    g_autofree int *queue = g_new0(int, size + 1);
    int n_queued = 0;
    int count = 0;
    for (int i = 0; i < size; i++)
        if (lines->degree[i] == 1)
            queue[n_queued++] = i;
    for (int next = 0; next < n_queued; next++) {
        const int line = queue[next];
        if (lines->degree[line] != 1)
            continue;
        const int *partner = &lines->neighbours[lines->start[line]];
        while (crossing->degree[*partner] == NONE)
            partner++;
        lines->degree[line] = crossing->degree[*partner] = NONE;
        peeled[count] = line;
        partners[count++] = *partner;
        for (int k = crossing->start[*partner]; k < crossing->start[*partner + 1]; k++) {
            const int other = crossing->neighbours[k];
            if (lines->degree[other] != NONE && --lines->degree[other] == 1)
                queue[n_queued++] = other;
        }
    }
    return count;
}

static Pivot pivot_at(const Lines *columns, int row, int position)
{
    int entry = 0;
    while (columns->neighbours[columns->start[position] + entry] != row)
        entry++;
    return (Pivot){row, position, entry};
}

static void list_nucleus(Peeling *peeling, const Lines *rows, const Lines *columns)
{
    Pivot *nucleus = peeling->pivots + peeling->nucleus_start;
    int n_rows = 0;
    int n_columns = 0;
    for (int i = 0; i < peeling->size; i++) {
        peeling->nucleus_row[i] = rows->degree[i] == NONE ? NONE : n_rows;
        if (rows->degree[i] != NONE) {
            nucleus[n_rows].entry = NONE;
            nucleus[n_rows++].row = i;
        }
        if (columns->degree[i] != NONE)
            nucleus[n_columns++].position = i;
    }
    g_assert(n_rows == peeling_nucleus_size(peeling) && n_columns == n_rows);
}

Peeling *peeling_new(int size, const int *start, const int *index)
{
    g_assert(size >= 0);
    g_auto(Lines) rows = {0};
    g_auto(Lines) columns = {0};
    build_graph(size, start, index, &rows, &columns);

    Peeling *peeling = g_new(Peeling, 1);
    *peeling = (Peeling){size, 0, size, g_new(Pivot, size + 1), g_new(int, size + 1)};
    g_autofree int *row = g_new0(int, size + 1);
    g_autofree int *position = g_new0(int, size + 1);
    int count = peel(&columns, &rows, size, position, row);
    for (int k = 0; k < count; k++)
        peeling->pivots[--peeling->nucleus_end] = pivot_at(&columns, row[k], position[k]);
    count = peel(&rows, &columns, size, row, position);
    for (int k = 0; k < count; k++)
        peeling->pivots[peeling->nucleus_start++] = pivot_at(&columns, row[k], position[k]);
    list_nucleus(peeling, &rows, &columns);
    return peeling;
}

void peeling_free(Peeling *peeling)
{
    g_free(peeling->pivots);
    g_free(peeling->nucleus_row);
    g_free(peeling);
}
