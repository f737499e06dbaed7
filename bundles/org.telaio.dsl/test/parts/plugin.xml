<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.telaio.analysis.analyses">
    <attachment word="mass" title="Mass" places="node" passive="true" symbol="disc" description="A point mass.">
      <key name="m" force="1" length="-1" time="2" positive="true" description="The mass."/>
      <key name="J" force="1" length="1" time="2" positive="true"/>
    </attachment>
    <attachment word="lining" title="Lining" places="node, member" passive="true">
      <key name="k" force="1" length="-2" positive="true"/>
      <key name="offset" length="1"/>
    </attachment>
    <property name="mass" force="1" length="-2" time="2" positive="true"/>
    <property name="density" force="1" length="-4" time="2" positive="true"/>
    <property name="f" force="1" length="-2"/>
  </extension>
</plugin>
