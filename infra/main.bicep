targetScope = 'subscription'

@minLength(1)
@maxLength(40)
param environmentName string

@description('A region that offers the Flex Consumption plan.')
param location string

@description('The application (client) ID of the app registration.')
@minLength(36)
param clientId string

@description('The tenant whose staff may sign in. If empty, the subscription\'s.')
param tenantId string = ''

@description('These three are in docs/deploy.md. If empty, the app uses its own default.')
param authority string = ''
param jobHours string = ''
param threadMb string = ''
param cancelSeconds string = ''
param tileUrl string = ''
param tileCredit string = ''

@description('Any value forbids users to switch on the public street map.')
param noStreetMap string = ''

resource group 'Microsoft.Resources/resourceGroups@2024-03-01' = {
  name: 'rg-${environmentName}'
  location: location
  tags: { 'azd-env-name': environmentName }
}

module app 'app.bicep' = {
  name: 'sweepgrid'
  scope: group
  params: {
    location: location
    clientId: clientId
    tenantId: empty(tenantId) ? tenant().tenantId : tenantId
    authority: authority
    jobHours: jobHours
    threadMb: threadMb
    cancelSeconds: cancelSeconds
    tileUrl: tileUrl
    tileCredit: tileCredit
    noStreetMap: noStreetMap
  }
}

output AZURE_RESOURCE_GROUP string = group.name
output SWEEPGRID_URL string = app.outputs.url
