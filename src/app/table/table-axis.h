/* The rows of a table, or its columns, as they lie in a scrolled view: headings fixed at the start,
 * totals fixed at the end, and a body that slides between them. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    ZONE_HEADINGS,
    ZONE_BODY,
    ZONE_TOTALS,
    N_ZONES,
} Zone;

typedef struct {
    int count;
    int n_headings;
    int n_totals;
    const int *edges; /* where each line starts and the last ends, unscrolled */
    int page;         /* the size of the view */
    int scrolled;
} TableAxis;

/* Totals that would leave the body too little room scroll along with it. */
TableAxis table_axis_new(const GArray *edges, int n_headings, int n_totals, int page);

Zone table_axis_zone(const TableAxis *axis, int line);
/* Where a zone starts in the view. N_ZONES gives where the last one ends. */
int table_axis_zone_start(const TableAxis *axis, Zone zone);
int table_axis_start(const TableAxis *axis, int line);
int table_axis_size(const TableAxis *axis, int line);
bool table_axis_shows(const TableAxis *axis, int line);
/* The line at a place in the view, or −1. */
int table_axis_line_at(const TableAxis *axis, double position);
/* The scrolling, as near to the present as can be, that shows the line. */
int table_axis_reveal(const TableAxis *axis, int line);
