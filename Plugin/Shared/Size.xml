      <StringVectorProperty name="MetricArray" label="Metric Array" command="SetInputArrayToProcess"
                            number_of_elements="5" element_types="0 0 0 0 2"
                            default_values="0;0;0;0;Metric (if present)" default_values_delimiter=";">
        <MetricArrayDomain name="array_list" input_domain_name="metrics" none_string="None">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </MetricArrayDomain>
        <Documentation>
          An array with the edge length (1 component), the lengths along x, y and z (3), or a tensor
          M in which an edge e has the length sqrt(e M e) and 1 is ideal (6 or 9). A cell array holds
          all over its cell, and is graded into the coarser neighbours. With None, the size is the
          Target Edge Length.
        </Documentation>
      </StringVectorProperty>

      <DoubleVectorProperty name="TargetEdgeLength" label="Target Edge Length"
                            command="SetTargetEdgeLength" number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Hints>
          <!-- A filter that a script made before its input had run keeps the automatic choice. -->
          <PropertyWidgetDecorator type="CompositeDecorator">
            <Expression type="or">
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility" property="MetricArray"
                                       index="4" value="None"/>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility" property="MetricArray"
                                       index="4" value=""/>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility" property="MetricArray"
                                       index="4" value="Metric (if present)"/>
            </Expression>
          </PropertyWidgetDecorator>
        </Hints>
        <Documentation>
          The edge length if there is no metric array. 0 keeps about the input's number of
          triangles.
        </Documentation>
      </DoubleVectorProperty>
