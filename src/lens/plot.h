/* What lenses share in drawing the problem's region. */
#pragma once

#include "figures/plot/plot.h"
#include "lens/lens.h"

/* As the plane or as a solid; NULL if there is no picture. Unless it is given another study, it is
 * of the context's. The layers get the context as their data. */
Figure *context_plot(const Context *context, PlotFigure plot);
/* The same for a problem that is not the document's, with its own picture. */
Figure *context_plot_other(const Context *context, PlotFigure plot);
/* The study's projection onto two variables, or NULL. The layers are to start with the next. */
Figure *context_plot_projection(const Context *context, PlotFigure plot);
void layer_projection(Plot *plot, const void *data);

/* Takes the figure, which may be NULL, and draws it for print. */
void page_add_figure(Page *page, const Context *context, Figure *figure);
