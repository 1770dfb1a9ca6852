<?xml version="1.0" ?>
<!-- Drags the two borders of the Properties panel, in a window of 1280 by 900. -->
<pqevents>
  <pqevent object="pqClientMainWindow" command="mousePress" arguments="1,1,0,295,440"/>
  <pqevent object="pqClientMainWindow" command="mouseMove" arguments="1,1,0,420,440"/>
  <pqevent object="pqClientMainWindow" command="mouseRelease" arguments="1,0,0,420,440"/>
  <pqevent object="pqClientMainWindow" command="mousePress" arguments="1,1,0,150,400"/>
  <pqevent object="pqClientMainWindow" command="mouseMove" arguments="1,1,0,150,292"/>
  <pqevent object="pqClientMainWindow" command="mouseRelease" arguments="1,0,0,150,292"/>
</pqevents>
