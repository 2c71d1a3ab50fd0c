<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <enum id="org.cornerpoint.Cornerpoint.notation">
    <value nick="tableau" value="0"/>
    <value nick="dictionary" value="1"/>
    <value nick="canonical" value="2"/>
    <value nick="matrix" value="3"/>
  </enum>
  <enum id="org.cornerpoint.Cornerpoint.objective-row">
    <value nick="bottom" value="0"/>
    <value nick="top" value="1"/>
  </enum>
  <enum id="org.cornerpoint.Cornerpoint.objective-sign">
    <value nick="z-c" value="0"/>
    <value nick="c-z" value="1"/>
  </enum>
  <enum id="org.cornerpoint.Cornerpoint.slack-names">
    <value nick="letter" value="0"/>
    <value nick="continued" value="1"/>
  </enum>
  <schema id="org.cornerpoint.Cornerpoint" path="/org/cornerpoint/Cornerpoint/">
    <key name="appearance" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>'system'</default>
      <summary>Light, dark, or as the system is</summary>
    </key>
    <key name="high-contrast" type="b">
      <default>false</default>
      <summary>Use high contrast, whatever the system does</summary>
    </key>
    <key name="text-size" type="i">
      <range min="70" max="200"/>
      <default>100</default>
      <summary>The size of type, in per cent</summary>
    </key>
    <key name="presenting-text-size" type="i">
      <range min="70" max="200"/>
      <default>140</default>
      <summary>The size of type while presenting, in per cent</summary>
    </key>
    <key name="presenting-panels" type="as">
      <default>['duality', 'integer']</default>
      <summary>The lenses whose panel stays beside the plot while presenting</summary>
    </key>
    <key name="decimals" type="b">
      <default>false</default>
      <summary>Show decimals instead of fractions</summary>
    </key>
    <key name="all-cones" type="b">
      <default>false</default>
      <summary>Show the cone of every corner, and the dial</summary>
    </key>
    <key name="basic-solutions" type="b">
      <default>false</default>
      <summary>Show the infeasible basic solutions</summary>
    </key>
    <key name="notation" enum="org.cornerpoint.Cornerpoint.notation">
      <default>'tableau'</default>
      <summary>How a step of the simplex method is written</summary>
    </key>
    <key name="objective-row" enum="org.cornerpoint.Cornerpoint.objective-row">
      <default>'bottom'</default>
      <summary>Where the objective row goes</summary>
    </key>
    <key name="objective-sign" enum="org.cornerpoint.Cornerpoint.objective-sign">
      <default>'z-c'</default>
      <summary>What the objective row of a tableau holds</summary>
    </key>
    <key name="slack-names" enum="org.cornerpoint.Cornerpoint.slack-names">
      <default>'letter'</default>
      <summary>Whether slacks have a letter of their own, or continue the variables</summary>
    </key>
    <key name="three-beats" type="b">
      <default>false</default>
      <summary>Tell each pivot in three steps</summary>
    </key>
    <key name="row-operations" type="b">
      <default>false</default>
      <summary>Show the row operations of each pivot</summary>
    </key>
    <key name="compare-rules" type="b">
      <default>false</default>
      <summary>Draw the paths of all the pivot rules</summary>
    </key>
    <key name="print-style" type="b">
      <default>false</default>
      <summary>Export pictures in black and white</summary>
    </key>
    <key name="translate-exports" type="b">
      <default>false</default>
      <summary>Export pictures and worked solutions in the user’s language, not in English</summary>
    </key>
    <key name="hint-shown" type="b">
      <default>false</default>
      <summary>Whether the hint about dragging has been shown</summary>
    </key>
  </schema>
</schemalist>
