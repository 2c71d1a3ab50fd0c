<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="cornerpoint">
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
    <key name="hint-shown" type="b">
      <default>false</default>
      <summary>Whether the hint about dragging has been shown</summary>
    </key>
  </schema>
</schemalist>
