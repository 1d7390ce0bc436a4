<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="gr1.feature"><category name="gr1"/></feature>
  <category-def name="gr1" label="GR(1)"/>
  <!-- What the feature needs beyond the Eclipse platform. -->
  <bundle id="com.github.javabdd"/>
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <bundle id="de.siegmar.fastcsv"/>
  <bundle id="dk.brics.automaton"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
</site>
