      <IntVectorProperty name="CutHoles" label="Cut Holes" command="SetCutHoles"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          The outermost loops of the Boundary are holes in the whole patch, instead of its outline.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="DivideBoundary" label="Divide Boundary" command="SetDivideBoundary"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          The Boundary's edges are divided by size and curvature, instead of kept exactly.
        </Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="JoinTolerance" label="Join Tolerance" command="SetJoinTolerance"
                            number_of_elements="1" default_values="1e-5" panel_visibility="advanced">
        <DoubleRangeDomain name="range" min="0" max="0.01"/>
        <Documentation>
          Sides are joined if they are this close, as a fraction of the patch's diagonal.
        </Documentation>
      </DoubleVectorProperty>

      <PropertyGroup label="Boundary and Seams">
        <Property name="CutHoles"/>
        <Property name="DivideBoundary"/>
        <Property name="JoinTolerance"/>
      </PropertyGroup>
