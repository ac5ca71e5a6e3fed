<?xml version="1.0" encoding="utf-8"?>
<nta>
  <declaration>// N trains share a bridge. A train that approaches can be stopped for 10 time units; otherwise it
// crosses. The gate stops each train that finds the bridge claimed, and restarts them in order.
const int N = 3;

typedef int[1, N] id_t;
chan appr[id_t], stop[id_t], go[id_t], leave;</declaration>
  <template>
    <name>Train</name>
    <parameter>const id_t id</parameter>
    <declaration>clock x;</declaration>
    <location id="Train_Safe" x="0" y="0">
      <name x="16" y="-34">Safe</name>
    </location>
    <location id="Train_Appr" x="0" y="200">
      <name x="16" y="166">Appr</name>
      <label kind="invariant" x="16" y="212">x &lt;= 20</label>
    </location>
    <location id="Train_Stop" x="160" y="340">
      <name x="176" y="306">Stop</name>
    </location>
    <location id="Train_Start" x="320" y="200">
      <name x="336" y="166">Start</name>
      <label kind="invariant" x="336" y="212">x &lt;= 15</label>
    </location>
    <location id="Train_Cross" x="320" y="0">
      <name x="336" y="-34">Cross</name>
      <label kind="invariant" x="336" y="12">x &lt;= 5</label>
    </location>
    <init ref="Train_Safe"/>
    <transition>
      <source ref="Train_Safe"/>
      <target ref="Train_Appr"/>
      <label kind="synchronisation" x="6" y="66">appr[id]!</label>
      <label kind="assignment" x="6" y="83">x = 0</label>
    </transition>
    <transition>
      <source ref="Train_Appr"/>
      <target ref="Train_Cross"/>
      <label kind="guard" x="166" y="66">x &gt;= 10</label>
      <label kind="assignment" x="166" y="83">x = 0</label>
    </transition>
    <transition>
      <source ref="Train_Appr"/>
      <target ref="Train_Stop"/>
      <label kind="guard" x="86" y="236">x &lt;= 10</label>
      <label kind="synchronisation" x="86" y="253">stop[id]?</label>
    </transition>
    <transition>
      <source ref="Train_Stop"/>
      <target ref="Train_Start"/>
      <label kind="synchronisation" x="246" y="236">go[id]?</label>
      <label kind="assignment" x="246" y="253">x = 0</label>
    </transition>
    <transition>
      <source ref="Train_Start"/>
      <target ref="Train_Cross"/>
      <label kind="guard" x="326" y="66">x &gt;= 7</label>
      <label kind="assignment" x="326" y="83">x = 0</label>
    </transition>
    <transition>
      <source ref="Train_Cross"/>
      <target ref="Train_Safe"/>
      <label kind="guard" x="166" y="-34">x &gt;= 3</label>
      <label kind="synchronisation" x="166" y="-17">leave!</label>
    </transition>
  </template>
  <template>
    <name>Gate</name>
    <declaration>// The trains that have claimed the bridge, in order, with 0 in the free cells.
int[0, N] queue[N];
int[0, N] length;

void join(id_t train) {
    queue[length++] = train;
}

void advance() {
    for (i : int[0, N - 1]) {
        queue[i] = i + 1 &lt; N ? queue[i + 1] : 0;
    }
    length--;
}</declaration>
    <location id="Gate_Free" x="0" y="0">
      <name x="16" y="-34">Free</name>
    </location>
    <location id="Gate_Occ" x="360" y="0">
      <name x="376" y="-34">Occ</name>
    </location>
    <location id="Gate_Stopping" x="720" y="0">
      <name x="736" y="-34">Stopping</name>
      <committed/>
    </location>
    <location id="Gate_Handover" x="180" y="220">
      <name x="196" y="186">Handover</name>
      <committed/>
    </location>
    <init ref="Gate_Free"/>
    <transition>
      <source ref="Gate_Free"/>
      <target ref="Gate_Occ"/>
      <label kind="select" x="186" y="-51">i : id_t</label>
      <label kind="synchronisation" x="186" y="-34">appr[i]?</label>
      <label kind="assignment" x="186" y="-17">join(i)</label>
    </transition>
    <transition>
      <source ref="Gate_Occ"/>
      <target ref="Gate_Stopping"/>
      <label kind="select" x="546" y="-111">i : id_t</label>
      <label kind="synchronisation" x="546" y="-94">appr[i]?</label>
      <label kind="assignment" x="546" y="-77">join(i)</label>
      <nail x="540" y="-60"/>
    </transition>
    <transition>
      <source ref="Gate_Stopping"/>
      <target ref="Gate_Occ"/>
      <label kind="synchronisation" x="546" y="43">stop[queue[length - 1]]!</label>
      <nail x="540" y="60"/>
    </transition>
    <transition>
      <source ref="Gate_Occ"/>
      <target ref="Gate_Handover"/>
      <label kind="synchronisation" x="276" y="76">leave?</label>
      <label kind="assignment" x="276" y="93">advance()</label>
    </transition>
    <transition>
      <source ref="Gate_Handover"/>
      <target ref="Gate_Occ"/>
      <label kind="guard" x="366" y="186">length &gt; 0</label>
      <label kind="synchronisation" x="366" y="203">go[queue[0]]!</label>
      <nail x="360" y="220"/>
    </transition>
    <transition>
      <source ref="Gate_Handover"/>
      <target ref="Gate_Free"/>
      <label kind="guard" x="96" y="93">length == 0</label>
    </transition>
  </template>
  <system>system Train, Gate;</system>
  <queries>
    <query>
      <formula>A[] forall (i : id_t) forall (j : id_t) Train(i).Cross &amp;&amp; Train(j).Cross imply i == j</formula>
      <comment>Holds: two trains are never on the bridge together.</comment>
    </query>
    <query>
      <formula>A[] not deadlock</formula>
      <comment>Holds: some step is always possible.</comment>
    </query>
    <query>
      <formula>Train(1).Appr --&gt; Train(1).Cross</formula>
      <comment>Holds: a train that approaches gets across.</comment>
    </query>
    <query>
      <formula>E&lt;&gt; Gate.length == N</formula>
      <comment>Holds: all trains can be in the queue at once.</comment>
    </query>
  </queries>
</nta>
