        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <Hints>
          <Optional/>
        </Hints>
        <Documentation>
          Optional: closed polylines whose x and y are u and v, in either direction. What an odd
          number of them surround is meshed. A cell array PatchId gives each to one patch; without
          it they trim every patch.
        </Documentation>
