<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/cornerpoint/Cornerpoint">
    <file alias="cp-card.ui" preprocess="xml-stripblanks">../ui/cp-card.ui</file>
    <file alias="cp-exercise-button.ui" preprocess="xml-stripblanks">../ui/cp-exercise-button.ui</file>
    <file alias="cp-gallery.ui" preprocess="xml-stripblanks">../ui/cp-gallery.ui</file>
    <file alias="cp-help.ui" preprocess="xml-stripblanks">../ui/cp-help.ui</file>
    <file alias="cp-panel.ui" preprocess="xml-stripblanks">../ui/cp-panel.ui</file>
    <file alias="cp-panes.ui" preprocess="xml-stripblanks">../ui/cp-panes.ui</file>
    <file alias="cp-plot.ui" preprocess="xml-stripblanks">../ui/cp-plot.ui</file>
    <file alias="cp-recovery.ui" preprocess="xml-stripblanks">../ui/cp-recovery.ui</file>
    <file alias="cp-slider.ui" preprocess="xml-stripblanks">../ui/cp-slider.ui</file>
    <file alias="cp-stage.ui" preprocess="xml-stripblanks">../ui/cp-stage.ui</file>
    <file alias="cp-sweep-bar.ui" preprocess="xml-stripblanks">../ui/cp-sweep-bar.ui</file>
    <file alias="cp-transport.ui" preprocess="xml-stripblanks">../ui/cp-transport.ui</file>
    <file alias="cp-verdict.ui" preprocess="xml-stripblanks">../ui/cp-verdict.ui</file>
    <file alias="cp-window.ui" preprocess="xml-stripblanks">../ui/cp-window.ui</file>
    <file alias="shortcuts.ui" preprocess="xml-stripblanks">../ui/shortcuts.ui</file>
    <file alias="style.css">../ui/style.css</file>
    <file alias="topic.ui" preprocess="xml-stripblanks">../ui/topic.ui</file>
    <file>examples/11-workshop.lpp</file>
    <file>examples/12-feed-mix.lpp</file>
    <file>examples/13-cones.lpp</file>
    <file>examples/14-blend.lpp</file>
    <file>examples/21-tie.lpp</file>
    <file>examples/22-unbounded.lpp</file>
    <file>examples/23-infeasible.lpp</file>
    <file>examples/24-redundant.lpp</file>
    <file>examples/25-strip.lpp</file>
    <file>examples/31-walk.lpp</file>
    <file>examples/32-phase-one.lpp</file>
    <file>examples/33-degenerate.lpp</file>
    <file>examples/34-dual-simplex.lpp</file>
    <file>examples/35-equality-form.lpp</file>
    <file>examples/36-cycling.lpp</file>
    <file>examples/37-klee-minty.lpp</file>
    <file>examples/41-shadow-price.lpp</file>
    <file>examples/42-cost-range.lpp</file>
    <file>examples/43-four-products.lpp</file>
    <file>examples/44-two-prices.lpp</file>
    <file>examples/51-dual-picture.lpp</file>
    <file>examples/52-every-sign.lpp</file>
    <file>examples/53-both-infeasible.lpp</file>
    <file>examples/61-rounding.lpp</file>
    <file>examples/62-cuts.lpp</file>
    <file>examples/63-mixed.lpp</file>
    <file>examples/64-either-or.lpp</file>
    <file>examples/65-knapsack.lpp</file>
    <file>examples/71-cube.lpp</file>
    <file>examples/72-three-products.lpp</file>
    <file>examples/73-pyramid.lpp</file>
    <file>examples/74-endless-solid.lpp</file>
    <file>examples/75-solid-cuts.lpp</file>
    <file>examples/81-matrices.lpp</file>
    <file>examples/82-named-number.lpp</file>
    <file>examples/83-transport.lpp</file>
    <file>examples/84-nearest.lpp</file>
    <file>highlighting/lpp.lang</file>
    <file alias="icons/scalable/apps/org.cornerpoint.Cornerpoint.svg">icons/org.cornerpoint.Cornerpoint.svg</file>
  </gresource>
</gresources>
