<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE nta PUBLIC '-//Uppaal Team//DTD Flat System 1.1//EN' 'http://www.it.uu.se/research/group/darts/uppaal/flat-1_2.dtd'>
<nta>
  <declaration>// Peterson's mutual exclusion for two processes. It has no clocks.
bool wants[2];
int[0, 1] turn;</declaration>
  <template>
    <name>Process</name>
    <parameter>const int[0, 1] me</parameter>
    <location id="idle" x="0" y="0"><name>idle</name></location>
    <location id="asking" x="200" y="0"><name>asking</name></location>
    <location id="waiting" x="200" y="150"><name>waiting</name></location>
    <location id="inside" x="0" y="150"><name>inside</name></location>
    <init ref="idle"/>
    <transition>
      <source ref="idle"/><target ref="asking"/>
      <label kind="assignment">wants[me] = true</label>
    </transition>
    <transition>
      <source ref="asking"/><target ref="waiting"/>
      <label kind="assignment">turn = 1 - me</label>
    </transition>
    <transition>
      <source ref="waiting"/><target ref="inside"/>
      <label kind="guard">!wants[1 - me] || turn == me</label>
    </transition>
    <transition>
      <source ref="inside"/><target ref="idle"/>
      <label kind="assignment">wants[me] = false</label>
    </transition>
  </template>
  <system>Left = Process(0);
Right = Process(1);
system Left, Right;</system>
  <queries>
    <query>
      <formula>A[] not (Left.inside and Right.inside)</formula>
      <comment>Holds: the two are never inside together.</comment>
    </query>
    <query>
      <formula>A[] not deadlock</formula>
      <comment>Holds: some step is always possible.</comment>
    </query>
  </queries>
</nta>
